package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Likelihood;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Fits one model to one set of results. It belongs to one thread. */
interface Estimator {
    /** The most Newton steps of one climb. */
    int MOST_STEPS = 400;

    /** Fits by maximum likelihood or, if the results are separated, by Firth's method. */
    Estimate fit(Optional<double[]> guess);

    /** The likelihood, in the coordinates of {@link #maximiser()}. */
    Likelihood likelihood();

    /** What made the last fit, and still stands at its end. */
    Maximiser maximiser();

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
