package dev.kiefer.engine.internal.result;

import dev.kiefer.api.model.Model;
import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.GoodnessOfFit;
import dev.kiefer.engine.Prediction;
import dev.kiefer.engine.Residual;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.TargetEstimate;
import dev.kiefer.engine.TermTest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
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
        List<String> warnings,
        FitAnswers answers,
        List<FitResult> models)
        implements FitResult {

    /** This fit of a study's first model, with those of all its models. */
    public FitRecord among(Study whole, List<FitResult> fits, List<String> allWarnings) {
        return new FitRecord(
                whole,
                model,
                method,
                separatedTerms,
                boundary,
                coefficients,
                likelihoodIntervals,
                pValues,
                alpha,
                deviance,
                residualDegreesOfFreedom,
                goodnessOfFit,
                nuisance,
                degreesOfFreedom,
                termDegreesOfFreedom,
                termWidenings,
                runs,
                allWarnings,
                answers,
                List.copyOf(fits));
    }

    @Override
    public List<TargetEstimate> targets() {
        return answers.targets();
    }

    @Override
    public List<TermTest> tests() {
        return answers.tests();
    }

    @Override
    public List<TermTest> factorTests() {
        return answers.factorTests();
    }

    @Override
    public Optional<TermTest> overall() {
        return answers.overall();
    }

    @Override
    public OptionalDouble aic() {
        return answers.aic();
    }

    @Override
    public List<Residual> residuals() {
        return answers.residuals();
    }

    @Override
    public List<Prediction> predict(double[] point) {
        return answers.predictions().apply(point);
    }
}
