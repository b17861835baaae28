package dev.kiefer.engine.internal.result;

import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.Prediction;
import dev.kiefer.engine.PredictionResult;
import java.util.List;
import java.util.Optional;

/** The means that a fitted model predicts at some settings. */
public record PredictionRecord(
        FitResult fit,
        List<Prediction> predictions,
        Optional<PredictionResult.Extreme> best,
        List<PredictionResult> models,
        List<String> warnings)
        implements PredictionResult {}
