package dev.kiefer.engine.internal.result;

import dev.kiefer.api.model.Model;
import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.GoodnessOfFit;
import dev.kiefer.engine.Study;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** A model fitted to results. There is none for a fit that did not converge: that is an error of the input. */
public record FitRecord(
        Study study,
        Model model,
        String method,
        List<String> separatedTerms,
        boolean boundary,
        List<Coefficient> coefficients,
        boolean likelihoodIntervals,
        List<Double> pValues,
        double alpha,
        double deviance,
        OptionalInt residualDegreesOfFreedom,
        List<GoodnessOfFit> goodnessOfFit,
        Map<String, Double> nuisance,
        OptionalInt degreesOfFreedom,
        List<Double> termDegreesOfFreedom,
        List<Double> termWidenings,
        List<FitResult.Run> runs,
        List<String> warnings)
        implements FitResult {}
