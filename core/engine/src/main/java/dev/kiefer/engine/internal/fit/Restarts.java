package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Fittable;
import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.engine.Study;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Fits from the stated parameters and from values around them. */
final class Restarts {
    private static final int MOST_RESTARTS = 24;

    /** Firth's fits are costly, and so many starts that all run away say enough. */
    private static final int MOST_SEPARATED = 3;

    /** Beyond so many runs, a nonlinear fit that has converged is not checked from other starts. */
    private static final int MOST_RUNS_CHECKED = 2000;

    private final Results results;
    private final Estimator estimator;
    private final Study.Member member;
    private final Optional<double[]> guess;

    Restarts(Results results, Estimator estimator) {
        this.results = results;
        this.estimator = estimator;
        member = results.member();
        guess = member.hasParameters() ? Optional.of(member.prior().mean()) : Optional.empty();
    }

    /** The best fit that was found, at whose end the estimator is left. */
    Estimate best() {
        if (member.model() instanceof Univariate model && model.isLinear()) {
            Estimate estimate = estimator.fit(Optional.empty());
            return estimate.converged() || guess.isEmpty() ? estimate : estimator.fit(guess);
        }
        if (guess.isPresent()) {
            return around(guess.get());
        }
        if (member.model() instanceof Univariate) {
            throw member.source()
                    .error(
                            "a nonlinear model needs starting values",
                            "Add parameters: with a rough value for each of "
                                    + String.join(", ", member.model().parameters()) + ".");
        }
        return estimator.fit(guess);
    }

    /** A curve can have several peaks of likelihood, so its other starts are tried even after one has converged. */
    private Estimate around(double[] stated) {
        boolean triesAll = member.model() instanceof Univariate && results.runs() <= MOST_RUNS_CHECKED;
        RandomGenerator random = new SplittableRandom(1);
        double[] bestStart = stated;
        double highest = Double.NEGATIVE_INFINITY;
        int separated = 0;
        for (int restart = 0; restart <= MOST_RESTARTS && separated < MOST_SEPARATED; restart++) {
            double[] start = restart == 0 ? stated : scattered(stated, 0.4 + 0.1 * restart, random);
            Estimate estimate = estimator.fit(Optional.of(start));
            if (estimate.converged() && (!triesAll || (restart == 0 && estimate.separated()))) {
                return estimate;
            }
            separated += estimate.separated() ? 1 : 0;
            double value = estimate.converged()
                    ? estimator.likelihood().value(estimator.climber().coordinates())
                    : Double.NaN;
            if (value > highest + 1e-3) {
                highest = value;
                bestStart = start;
            }
        }
        return estimator.fit(Optional.of(bestStart));
    }

    private static double[] scattered(double[] stated, double spread, RandomGenerator random) {
        return Arrays.stream(stated)
                .map(value ->
                        (value == 0 ? 0.1 * random.nextGaussian() : value) * Math.exp(spread * random.nextGaussian()))
                .toArray();
    }

    /** Whether a plugin's likelihood is finite at its start, as it can be where the information of a design is undefined. */
    boolean startIsPossible() {
        Likelihood likelihood = estimator.likelihood();
        return member.model() instanceof Fittable && Double.isFinite(likelihood.value(likelihood.start(guess)));
    }

    /** The parameters from which the first fit started. */
    double[] start() {
        double[] stated = member.prior().mean();
        return member.model() instanceof Fittable
                ? Arrays.copyOf(estimator.likelihood().start(guess), stated.length)
                : stated;
    }
}
