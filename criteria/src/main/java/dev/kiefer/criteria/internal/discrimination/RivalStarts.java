package dev.kiefer.criteria.internal.discrimination;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.numeric.RowSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Parameters from which to fit a rival on one design. */
final class RivalStarts {

    /** Added to every weight for a start, so that rounding errors cannot throw it far where only specks of weight hold it. */
    private static final double FLOOR = 1e-6;

    private final LackOfFit problem;
    private final Rival rival;

    /** The rival's predictors that would give the true means. */
    private final double[] levels;

    private boolean @Nullable [] nonlinear;

    RivalStarts(LackOfFit problem) {
        this.problem = problem;
        rival = problem.rival;
        levels = problem.predictors(rival.truth, problem.truth);
        if (rival.truth instanceof Univariate own && rival.model instanceof Univariate other) {
            Arrays.setAll(levels, i -> other.link().predictor(own.link().mean(levels[i])));
        }
        LackOfFit.finite(levels);
    }

    /** The values given, and least squares fits of the rival's predictors to the true ones and to their average. */
    List<double[]> plain() {
        Set<double[]> seen = new TreeSet<>(Arrays::compare);
        double[] zeros = rival.start(problem.truth, 0);
        List<double[]> found = new ArrayList<>(List.of(rival.start(problem.truth, rival.isConvex ? 0 : 1), zeros));
        if (hasLevels()) {
            int units = problem.design.size();
            double[] averages = IntStream.range(0, levels.length / units)
                    .mapToDouble(k -> problem.sum(Arrays.copyOfRange(levels, k * units, (k + 1) * units)))
                    .toArray();
            double[] flat = IntStream.range(0, levels.length)
                    .mapToDouble(i -> averages[i / units])
                    .toArray();
            found.add(matching(zeros, levels, new boolean[rival.size()], FLOOR));
            found.add(matching(zeros, flat, new boolean[rival.size()], FLOOR));
        }
        return found.stream().filter(seen::add).toList();
    }

    /** Anywhere between a parameter's bounds, or else within a few powers of ten of its value, now and then with the other sign. */
    double[] scattered(double[] centre, RandomGenerator random) {
        double[] start = new double[centre.length];
        for (int j = 0; j < start.length; j++) {
            double share = random.nextDouble();
            boolean isLinearly = random.nextBoolean();
            double multiple = Math.exp(2 * random.nextGaussian()) * (share < (centre[j] == 0 ? 0.5 : 0.2) ? -1 : 1);
            start[j] = (centre[j] == 0 ? 1 : centre[j]) * multiple;
            boolean isInside = start[j] > rival.lower[j] && start[j] < rival.upper[j];
            if (Double.isFinite(rival.upper[j] - rival.lower[j]) && (isLinearly || !isInside)) {
                start[j] = rival.lower[j] + random.nextDouble() * (rival.upper[j] - rival.lower[j]);
            } else if (!isInside) {
                start[j] = start[j] <= rival.lower[j] ? 2 * rival.lower[j] - start[j] : 2 * rival.upper[j] - start[j];
            }
        }
        return rival.clamp(start);
    }

    /**
     * A start that may lie very far from the given values. A curve's nonlinear parameters are mostly places, lengths or rates along
     * a factor, so some are taken from the design's own settings. The linear ones are then solved for, however large that makes them.
     */
    double[] distant(double[] centre, RandomGenerator random) {
        double[] start = scattered(centre, random);
        if (nonlinear == null) {
            nonlinear = problem.nonlinear(rival.start(problem.truth, 1));
        }
        for (int j = 0; j < start.length; j++) {
            double drawn = switch (random.nextInt(6)) {
                case 0, 1 -> place(random);
                case 2 -> 1 / place(random);
                case 3 -> centre[j];
                default -> start[j];
            };
            start[j] = nonlinear[j] && Double.isFinite(drawn) ? drawn : start[j];
        }
        return hasLevels() ? matching(rival.clamp(start), levels, nonlinear, 0) : rival.clamp(start);
    }

    /** A value of one factor between two of the design's units, most often near the middle, where it is as far from both. */
    private double place(RandomGenerator random) {
        double[] one = problem.design.unit(problem.anyUnit(random));
        double[] other = problem.design.unit(problem.anyUnit(random));
        int j = random.nextInt(one.length);
        double share = random.nextBoolean() ? random.nextDouble() : 0.5 + 0.05 * random.nextGaussian();
        return one[j] > 0 && other[j] > 0 && random.nextInt(3) == 0
                ? one[j] * Math.pow(other[j] / one[j], share)
                : one[j] + share * (other[j] - one[j]);
    }

    private boolean hasLevels() {
        return levels.length == problem.design.size() * rival.model.predictions(Model.Response.PREDICTOR);
    }

    /** One Gauss-Newton step towards some levels of the predictors, which is their least squares fit in the linear parameters. */
    private double[] matching(double[] from, double[] wanted, boolean[] held, double floor) {
        double[] misses = problem.predictors(rival.model, from);
        Arrays.setAll(misses, i -> (problem.weight(i) + floor) * (wanted[i] - misses[i]));
        double[][] gradients = problem.predictorGradients(from);
        double[] moved = RowSpace.solve(
                problem.weighted(gradients, floor).directions(held, new double[held.length]),
                Matrices.times(gradients, LackOfFit.finite(misses)[0]));
        Columns.addScaled(moved, 1, from, moved.length);
        return rival.clamp(moved);
    }
}
