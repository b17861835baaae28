package dev.kiefer.engine;

import dev.kiefer.api.Provided;
import java.util.List;
import java.util.Optional;

/** The means that a fitted model predicts at some settings. */
@Provided
public interface PredictionResult {

    FitResult fit();

    /** One for each outcome of each setting, in order. */
    List<Prediction> predictions();

    /** Present if the one setting is the best in the region, and was not given. */
    Optional<Extreme> best();

    /** If the problem has several models, the result of each that has a fit. Otherwise none. */
    List<PredictionResult> models();

    /** What the user must know, of the fit too, in sentences. */
    List<String> warnings();

    /** Which mean is best. */
    enum Extreme {
        MAX,
        MIN
    }
}
