package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.engine.Study;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/** Fits from the stated parameters and from values around them. */
final class Restarts {
    private static final int MOST_RESTARTS = 24;

    /** Firth's fits are costly, and so many starts that all run away say enough. */
    private static final int MOST_SEPARATED = 3;

    /** Beyond so many runs, a nonlinear fit that has converged is not checked from other starts. */
    private static final int MOST_RUNS_CHECKED = 2000;

    /** Log likelihoods that differ by less than this are taken for the same peak. */
    private static final double SAME_PEAK = 1e-3;

    private final Results results;
    private final Estimator estimator;

    private final Optional<double[]> guess;
    private final Predicate<double[]> isSound;

    /** {@code isSound} says whether a curve with some parameters may be believed. One that may is preferred to a better fit that may not. */
    Restarts(Results results, Estimator estimator, Predicate<double[]> isSound) {
        this.isSound = isSound;
        this.results = results;
        this.estimator = estimator;
        Study.Member member = results.member();
        guess = member.hasParameters() ? Optional.of(member.prior().mean()) : Optional.empty();
    }

    Optional<double[]> guess() {
        return guess;
    }

    Likelihood likelihood() {
        return estimator.likelihood();
    }

    /** For a generalized linear model, whose responses give a better start than any guess. */
    Estimate fromResponses() {
        Estimate estimate = estimator.fit(Optional.empty());
        return estimate.converged() || guess.isEmpty() ? estimate : estimator.fit(guess);
    }

    /** For a likelihood that is costly. */
    Estimate firstConverged() {
        return guess.isPresent() ? around(guess.get(), false) : estimator.fit(guess);
    }

    /** For a curve, which can have several peaks of likelihood: other starts are tried even after one has converged. */
    Estimate highest() {
        return around(guess.orElseThrow(), results.runs() <= MOST_RUNS_CHECKED);
    }

    private Estimate around(double[] stated, boolean triesAll) {
        RandomGenerator random = new SplittableRandom(1);
        double[] bestStart = stated;
        double highest = Double.NEGATIVE_INFINITY;
        boolean isBestSound = false;
        double highestUnfinished = Double.NEGATIVE_INFINITY;
        int separated = 0;
        for (int restart = 0; restart <= MOST_RESTARTS && separated < MOST_SEPARATED; restart++) {
            double[] start = restart == 0 ? stated : scattered(stated, 0.4 + 0.1 * restart, random);
            Estimate estimate = estimator.fit(Optional.of(start));
            if (estimate.converged() && (!triesAll || (restart == 0 && estimate.separated()))) {
                return estimate;
            }
            separated += estimate.separated() ? 1 : 0;
            double value = estimate.converged() ? estimator.likelihood().value(estimator.coordinates()) : Double.NaN;
            if (!estimate.converged() && estimator.maximiser().value() > highestUnfinished) {
                highestUnfinished = estimator.maximiser().value();
            }
            boolean isHigher = value > highest + SAME_PEAK;
            boolean isThisSound =
                    (isHigher || (estimate.converged() && !isBestSound)) && isSound.test(estimate.values());
            if (isThisSound || (isHigher && !isBestSound)) {
                isBestSound = isThisSound;
                highest = value;
                bestStart = start;
            }
        }
        Estimate best = estimator.fit(Optional.of(bestStart));
        // A curve with a pole is no fit at all if a climb that never ended had already passed it.
        return best.converged() && !isBestSound && highestUnfinished > highest + SAME_PEAK
                ? Estimate.failed(false)
                : best;
    }

    private static double[] scattered(double[] stated, double spread, RandomGenerator random) {
        return Arrays.stream(stated)
                .map(value ->
                        (value == 0 ? 0.1 * random.nextGaussian() : value) * Math.exp(spread * random.nextGaussian()))
                .toArray();
    }
}
