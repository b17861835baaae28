package dev.kiefer.criteria.internal.discrimination;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.numeric.RowSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for the closest rival on a design. Unless the divergence is convex, it restarts from a fixed series of points. */
final class RivalSearch {
    /** Restarts stop when a step promises less than this share, which is enough to rank them. */
    private static final double ROUGH = 1e-6;

    /** Added to every weight for a start, so that rounding errors cannot throw it far where only specks of weight hold it. */
    private static final double FLOOR = 1e-6;

    /** A linear predictor beyond this fits only the rounding of settings that would otherwise depend on each other. */
    private static final double WILD = 1e9;

    private RivalSearch() {}

    /** The different local minima that are found, best first and the best in full; none if no start is a possible rival. */
    static List<RivalFit> minima(LackOfFit problem, List<double[]> known, int restarts) {
        List<RivalFit> starts = Stream.concat(known.stream(), starts(problem).stream())
                .map(start -> new RivalFit(problem, start))
                .filter(RivalFit::isPossible)
                .sorted(Comparator.comparingDouble(RivalFit::total))
                .toList();
        if (problem.rival.isConvex && !starts.isEmpty()) {
            return List.of(firstSettled(starts));
        }
        List<RivalFit> fits = new ArrayList<>();
        starts.forEach(start -> fits.add(start.descend(ROUGH)));
        RandomGenerator random = new SplittableRandom(1975);
        for (int k = 0; k < restarts || (fits.isEmpty() && k < 200); k++) {
            double[] centre = k % 3 == 2 && !fits.isEmpty()
                    ? Collections.min(fits, Comparator.comparingDouble(RivalFit::total))
                            .parameters()
                    : problem.rival.start(problem.truth, 1);
            RivalFit fit = new RivalFit(problem, scattered(problem.rival, centre, random));
            if (fit.isPossible()) {
                fits.add(fit.descend(ROUGH));
            }
        }
        if (!fits.stream().allMatch(RivalSearch::isWild)) {
            fits.removeIf(RivalSearch::isWild);
        }
        fits.sort(Comparator.comparingDouble(RivalFit::total));
        List<RivalFit> different = new ArrayList<>();
        for (RivalFit fit : fits) {
            if (different.stream().allMatch(fit::differsFrom)) {
                different.add(
                        different.isEmpty() || fit.total() < 1.001 * fits.get(0).total() ? fit.descend(0) : fit);
            }
        }
        different.sort(Comparator.comparingDouble(RivalFit::total));
        return different;
    }

    private static boolean isWild(RivalFit fit) {
        Rival rival = fit.problem.rival;
        return rival.isLinear()
                && Arrays.stream(fit.problem.predictors(rival.model, fit.parameters()))
                        .anyMatch(predictor -> Math.abs(predictor) > WILD);
    }

    /** A convex divergence has one minimum, but from far off, where it is nearly flat, a fit may only crawl towards it. */
    private static RivalFit firstSettled(List<RivalFit> starts) {
        RivalFit best = starts.get(0).descend(0);
        for (int k = 1; k < starts.size() && best.isShort(); k++) {
            RivalFit other = starts.get(k).descend(0);
            best = !other.isShort() || other.total() < best.total() ? other : best;
        }
        return best;
    }

    /** The values given, and least squares fits of the rival's predictors to the true ones and to their average. */
    private static List<double[]> starts(LackOfFit problem) {
        Rival rival = problem.rival;
        Set<double[]> seen = new TreeSet<>(Arrays::compare);
        double[] given = rival.start(problem.truth, rival.isConvex ? 0 : 1);
        double[] plain = rival.start(problem.truth, 0);
        double[] levels = problem.predictors(rival.truth, problem.truth);
        if (rival.truth instanceof Univariate own && rival.model instanceof Univariate other) {
            Arrays.setAll(levels, i -> other.link().predictor(own.link().mean(levels[i])));
        }
        LackOfFit.finite(levels);
        List<double[]> found = new ArrayList<>(List.of(given, plain));
        int units = problem.design.size();
        if (levels.length == units * rival.model.predictions(Model.Response.PREDICTOR)) {
            double[] averages = IntStream.range(0, levels.length / units)
                    .mapToDouble(k -> problem.sum(Arrays.copyOfRange(levels, k * units, (k + 1) * units)))
                    .toArray();
            found.add(matching(problem, plain, levels));
            found.add(matching(
                    problem,
                    plain,
                    IntStream.range(0, levels.length)
                            .mapToDouble(i -> averages[i / units])
                            .toArray()));
        }
        return found.stream().filter(seen::add).toList();
    }

    /** One Gauss-Newton step towards some levels of the predictors, which is their least squares fit if they are linear. */
    private static double[] matching(LackOfFit problem, double[] from, double[] levels) {
        double[] misses = problem.predictors(problem.rival.model, from);
        Arrays.setAll(misses, i -> (problem.weight(i) + FLOOR) * (levels[i] - misses[i]));
        double[][] gradients = problem.predictorGradients(from);
        double[] moved = RowSpace.solve(
                problem.weighted(gradients, FLOOR).directions(),
                Matrices.times(gradients, LackOfFit.finite(misses)[0]));
        Columns.addScaled(moved, 1, from, moved.length);
        return problem.rival.clamp(moved);
    }

    /** Anywhere between a parameter's bounds, or else within a few powers of ten of its value, now and then with the other sign. */
    private static double[] scattered(Rival rival, double[] centre, RandomGenerator random) {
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
}
