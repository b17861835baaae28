package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Fits one model to one set of results. It belongs to one thread. */
interface Estimator {
    /** The most Newton steps of one climb. */
    int MOST_STEPS = 400;

    /** Fits by maximum likelihood or, if the results are separated, by Firth's method. */
    Estimate fit(Optional<double[]> guess);

    /** The likelihood, as a function of the {@link #coordinates()}. */
    Likelihood likelihood();

    /** What made the last fit, and still stands at its end unless that is on a boundary. */
    Maximiser maximiser();

    /** Where the last fit ended. The next fit may overwrite it. */
    default double[] coordinates() {
        return maximiser().coordinates();
    }

    /** How the last fit was made, in words that continue "Fitted by". */
    default String method(Estimate estimate) {
        return estimate.separated()
                ? "Firth's penalised likelihood"
                : likelihood().method();
    }

    /** Judges the last fit, with intervals that cover 1 − alpha. */
    default Review review(Estimate estimate, WorkingStudy study, Results results, double alpha) {
        return GeneralReviewer.of(this, estimate, results);
    }

    /** The likelihood about the last fit, for tests and profiles. */
    FittedLikelihood fitted();

    /** That of the last fit, if the model has a full likelihood. */
    OptionalDouble aic();

    /** The standardised residual of each run in the last fit; none if the model defines none. */
    double[] residuals();

    /** Parameters a little inside, if the last fit is on a boundary where no design could be made for it. */
    default Optional<double[]> offBoundary() {
        return Optional.empty();
    }

    /** The {@link Likelihood#separationForms()}, in the model's parameters. */
    List<double[]> separationForms();

    /** What the last fit estimated beside the parameters. */
    Map<String, Double> nuisance();

    /** The degrees of freedom of an estimated dispersion, which call for Student's t in place of the normal distribution. */
    OptionalInt degreesOfFreedom();

    /** What the user must know of the last fit's tests and intervals, in sentences. */
    default List<String> cautions() {
        return List.of();
    }
}
