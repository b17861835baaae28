package dev.kiefer.criteria.internal.discrimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Looks for the closest rival on a design. Unless the divergence is convex, it restarts from a fixed series of points. */
final class RivalSearch {
    /** Restarts stop when a step promises less than this share, which is enough to rank them. */
    private static final double ROUGH = 1e-6;

    /** The starts that are tried, if need be, to find any possible rival. */
    private static final int MOST_TRIES = 200;

    /** With few more units than parameters, a distant rival may pass through them all. Such fits are quick, so there are more. */
    private static final int MORE_IF_FEW_UNITS = 4;

    /** A linear predictor beyond this fits only the rounding of settings that would otherwise depend on each other. */
    private static final double WILD = 1e9;

    private RivalSearch() {}

    /** The different local minima that are found, best first and the best in full; none if no start is a possible rival. */
    static List<RivalFit> minima(LackOfFit problem, List<double[]> known, int restarts) {
        RivalStarts source = new RivalStarts(problem);
        List<RivalFit> starts = Stream.concat(known.stream(), source.plain().stream())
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
        boolean isFew = problem.weightedUnits() <= problem.rival.size() + 1;
        int distant = problem.rival.isLinear() ? 0 : isFew ? MORE_IF_FEW_UNITS * restarts : restarts;
        for (int k = 0; k < restarts + distant || (fits.isEmpty() && k < MOST_TRIES); k++) {
            double[] centre = k % 3 == 2 && !fits.isEmpty()
                    ? Collections.min(fits, Comparator.comparingDouble(RivalFit::total))
                            .parameters()
                    : problem.rival.start(problem.truth, 1);
            RivalFit fit = new RivalFit(
                    problem,
                    k >= restarts && k < restarts + distant
                            ? source.distant(centre, random)
                            : source.scattered(centre, random));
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
}
