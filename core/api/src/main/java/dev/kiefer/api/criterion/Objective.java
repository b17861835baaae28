package dev.kiefer.api.criterion;

import dev.kiefer.api.Workers;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Design;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What algorithms maximise: the logarithm of a function of the design that is concave and homogeneous of degree one in
 * the weights. The efficiency of one design against another is the exponential of the difference of their objectives.
 * Objectives are immutable and thread-safe.
 */
public interface Objective {
    /**
     * Evaluates a design.
     *
     * @param smoothing about how much of the objective may be given up to round off its kinks; zero for the true one
     */
    Evaluation at(Design design, double smoothing);

    /** The objective of a design, with no smoothing. */
    default Evaluation at(Design design) {
        return at(design, 0);
    }

    /** Whether smoothing changes nothing, so that the optimum's own sensitivity proves it optimal. */
    default boolean isSmooth() {
        return true;
    }

    /** The work of one sensitivity in rough multiplications. Searches size themselves by it, never by the clock. */
    double cost();

    /**
     * An objective that is the worst of infinitely many cases holds only some of them, and so overstates. This returns
     * one that also holds the cases worst for a design, and is therefore right for it; or itself, if it already is.
     */
    default Objective sharpenedAt(Design design) {
        return this;
    }

    /** A smooth objective whose optimum is optimal for this one too, or close to it. */
    default Optional<Objective> guide() {
        return Optional.empty();
    }

    /** Further facts about a design, such as its worst case. */
    default List<Finding> findings(Design design) {
        return List.of();
    }

    /**
     * The logarithm of a weighted power mean: (1/q) log Σ wₖ exp(q Fₖ), or Σ wₖ Fₖ for power q = 0.
     *
     * @param weights they sum to one
     * @param power at most one
     */
    static Objective mean(List<Objective> parts, double[] weights, double power) {
        return parts.size() == 1
                ? parts.get(0)
                : new MeanObjective(parts, weights, new double[parts.size()], power, null);
    }

    /** The same mean, whose parts are so costly that they are shared out among workers. */
    static Objective mean(List<Objective> parts, double[] weights, double power, Workers workers) {
        return parts.size() == 1
                ? parts.get(0)
                : new MeanObjective(parts, weights, new double[parts.size()], power, workers);
    }

    /** That mean of numbers. It overwrites the weights with each level's share of the derivative, ∝ wₖ exp(q Fₖ). */
    static double powerMean(double[] levels, double[] weights, double power) {
        double leading = levels[0];
        for (double level : levels) {
            if (level == Double.NEGATIVE_INFINITY) {
                return level;
            }
            leading = power * (level - leading) > 0 ? level : leading;
        }
        if (power == 0) {
            return Columns.dot(levels, weights, levels.length);
        }
        double sum = 0;
        for (int k = 0; k < levels.length; k++) {
            weights[k] *= Math.exp(power * (levels[k] - leading));
            sum += weights[k];
        }
        Columns.scale(weights, 1 / sum, weights, weights.length);
        return leading + Math.log(sum) / power;
    }

    /** The least of Fₖ − offsetₖ. Its evaluations give the least favourable mixture as {@link Evaluation#shares()}. */
    static Objective minimum(List<Objective> parts, double[] offsets) {
        double[] weights = new double[parts.size()];
        Arrays.fill(weights, 1.0 / weights.length);
        return new MeanObjective(parts, weights, offsets, Double.NEGATIVE_INFINITY, null);
    }
}
