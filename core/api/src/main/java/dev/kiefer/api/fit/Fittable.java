package dev.kiefer.api.fit;

import dev.kiefer.api.Table;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * A model that can be fitted to results and can simulate them, which is all that {@code fit}, {@code next}, {@code
 * simulate} and {@code size} need. A {@link Univariate} model need not implement it: its family and link are enough.
 */
public interface Fittable {
    /**
     * Reads the results of one unit, and refuses an impossible cell with {@link Table#error}. Runs that are not yet made
     * are left out; if that is all of them, there is no observation.
     *
     * @param rows the unit's rows in the table: one for a run, and any number for a block or a set
     * @param points the settings of each of those rows, which for an opt-out are all NaN
     */
    Optional<Observation> observe(Table data, int[] rows, List<double[]> points);

    /** Random results of one unit of a design. Whatever is not a parameter, such as a variance, is as the problem states. */
    Observation simulate(List<double[]> points, double[] parameters, RandomGenerator random);

    /** Random results of several repeats of a unit. A model that can pool them in one observation is simulated faster. */
    default List<Observation> simulate(
            List<double[]> points, int repeats, double[] parameters, RandomGenerator random) {
        return Stream.generate(() -> simulate(points, parameters, random))
                .limit(repeats)
                .toList();
    }

    /** The likelihood of at least one observation. It is used by one thread only. */
    Likelihood likelihood(List<Observation> observations);

    /** This model with fitted {@link Likelihood#nuisance()} coordinates in place of the stated ones, to design more runs with. */
    default Optional<Model> withNuisance(double[] nuisance) {
        return Optional.empty();
    }

    /** One run's response on the scale of the predicted means, with a value for each of the {@link Model#outcomes()}. */
    default double[] observed(double[] response) {
        return new double[] {response[0]};
    }
}
