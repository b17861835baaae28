package dev.kiefer.engine.internal.read;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Solves the equations of the guesses with no starting values, and refuses guesses that leave parameters open. */
final class GuessSolver {
    /** Guesses that are missed by less than this share of their size are met. */
    static final double MET = 1e-7;

    private static final int STARTS = 200;

    private final GuessEquations equations;
    private final Node written;

    GuessSolver(GuessEquations equations, Node written) {
        this.equations = equations;
        this.written = written;
    }

    double[] solve(double[] knowns) {
        RandomGenerator random = new SplittableRandom(1);
        double[] best = new double[equations.names().size()];
        double least = Double.POSITIVE_INFINITY;
        int leastShortfall = Integer.MAX_VALUE;
        int unavoidable = Math.max(0, equations.unknowns() - equations.points().size());
        for (int attempt = 0;
                attempt < (equations.isLinear() ? 1 : STARTS) && (least > MET || leastShortfall > unavoidable);
                attempt++) {
            double[] found = equations.descend(knowns, equations.isLinear() ? best : start(attempt, knowns, random));
            double miss = Math.max(MET, equations.miss(knowns, found));
            if (Double.isFinite(miss)
                    && (miss < least * (1 - 1e-6) || (miss <= least && equations.shortfall(found) < leastShortfall))) {
                best = found;
                least = miss;
                leastShortfall = equations.shortfall(found);
            }
        }
        if (Double.isInfinite(least)) {
            throw new InputException(
                    InputException.Kind.UNDEFINED,
                    written.location(),
                    "the model is undefined at a setting of the guesses",
                    "Make each guess at a setting where every term of the model can be computed.");
        }
        if (least > MET
                && !equations.isLinear()
                && (leastShortfall > unavoidable || equations.points().size() <= equations.unknowns())) {
            throw written.error(
                    "no parameters were found at which the model gives the guessed means",
                    "Check that the model's curve can pass through them, or give parameters instead.");
        }
        if (leastShortfall > 0) {
            throw new InputException(
                    InputException.Kind.INESTIMABLE,
                    written.location(),
                    "the guesses leave these parameters undetermined: "
                            + String.join(", ", equations.undetermined(best)),
                    "Add " + leastShortfall
                            + (leastShortfall == 1
                                    ? " more guess, at a setting that changes"
                                    : " more guesses, at settings that change")
                            + " those terms. Or give parameters instead, as you must for any that do not affect the mean.");
        }
        return best;
    }

    /** Ones at first. Then each parameter is about as large as a guess, a setting or the inverse of a setting; positive in the first half. */
    private double[] start(int attempt, double[] knowns, RandomGenerator random) {
        double[] start = new double[equations.names().size()];
        Arrays.fill(start, 1);
        for (int j = 0; j < start.length && attempt > 0; j++) {
            int guess = random.nextInt(equations.points().size());
            double[] point = equations.points().get(guess);
            double setting = Math.abs(point[random.nextInt(point.length)]);
            double[] sizes = {Math.abs(knowns[guess]), setting, 1 / setting, 1};
            double size = sizes[random.nextInt(sizes.length)];
            double sign = attempt >= STARTS / 2 && random.nextBoolean() ? -1 : 1;
            start[j] = sign * (size > 0 && Double.isFinite(size) ? size : 1) * Math.exp(random.nextDouble(-1, 1));
        }
        return start;
    }
}
