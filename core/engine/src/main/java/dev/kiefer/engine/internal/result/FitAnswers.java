package dev.kiefer.engine.internal.result;

import dev.kiefer.engine.Prediction;
import dev.kiefer.engine.Residual;
import dev.kiefer.engine.TargetEstimate;
import dev.kiefer.engine.TermTest;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** What a fit says beyond its coefficients. Each part is described in {@link dev.kiefer.engine.FitResult}. */
public record FitAnswers(
        List<TargetEstimate> targets,
        List<TermTest> tests,
        List<TermTest> factorTests,
        Optional<TermTest> overall,
        OptionalDouble aic,
        List<Residual> residuals,
        Function<double[], List<Prediction>> predictions) {

    /** For a job that needs only the coefficients. */
    public static final FitAnswers NONE = new FitAnswers(
            List.of(), List.of(), List.of(), Optional.empty(), OptionalDouble.empty(), List.of(), point -> List.of());
}
