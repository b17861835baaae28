package dev.kiefer.criteria.internal.discrimination;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.numeric.RowSpace;
import dev.kiefer.api.region.Design;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A local minimum of a {@link LackOfFit} within the rival's bounds. It takes Fisher scoring steps, in directions that
 * whiten the rival's information; Newton steps once those converge slowly; and Marquardt's damped ones where they fail.
 */
final class RivalFit {
    private static final int MOST_STEPS = 200;
    private static final double ROUNDING = 1e-15;

    final LackOfFit problem;
    private final double[] lower;
    private final double[] upper;
    private double[] parameters;
    private double[] divergences;
    private double total;
    private double[] gradient = {};
    private double[][] factors = {};
    private RowSpace information = new RowSpace(0);
    private final double[] lengths;
    private double size;
    private double damping;
    private boolean isCurved;

    /** The mixtures of the scoring directions that last whitened the second derivative. They serve while steps shrink fast. */
    private double[][] mixtures = {};

    private boolean isStale = true;
    private boolean isSettled;

    /** The rival at a start, not yet fitted. */
    RivalFit(LackOfFit problem, double[] start) {
        this(problem, start, problem.rival.lower, problem.rival.upper);
    }

    /** The same within narrower bounds. */
    RivalFit(LackOfFit problem, double[] start, double[] lower, double[] upper) {
        this.lower = lower;
        this.upper = upper;
        this.problem = problem;
        parameters = start;
        divergences = problem.divergences(start);
        total = problem.sum(divergences);
        lengths = new double[start.length];
    }

    /** This rival on another design, not yet fitted. */
    RivalFit on(Design design) {
        RivalFit moved = new RivalFit(new LackOfFit(problem.rival, problem.truth, design), parameters, lower, upper);
        moved.isCurved = isCurved;
        moved.mixtures = mixtures;
        moved.isStale = isStale;
        return moved;
    }

    /** The share of the total that one scoring step promises to remove. */
    double promise() {
        linearise();
        double[] whitened = Matrices.times(information.directions(held(), new double[parameters.length]), gradient);
        return Columns.dot(whitened, whitened, whitened.length) / (2 * total);
    }

    double[] parameters() {
        return parameters;
    }

    double[] divergences() {
        return divergences;
    }

    double total() {
        return total;
    }

    boolean isPossible() {
        return Double.isFinite(total);
    }

    /** The mean square of the terms of the rival's predictor, in standard deviations. Rounding errors are in proportion to it. */
    double size() {
        return size + 1e-6;
    }

    /** Whether the descent ended at a minimum, and not for want of steps or on the way to infinity. */
    boolean isSettled() {
        return isSettled;
    }

    /** Whether the descent of a convex divergence ended clearly above its minimum, and so overstates it. */
    boolean isShort() {
        return problem.rival.isConvex && !isSettled && !isExact() && promise() > 1e-8;
    }

    /** Whether the rival fits the design's units to rounding error. */
    boolean isExact() {
        return total <= 1e-26 * size();
    }

    /** Whether another fit on the same design is a different minimum, and not just the same one in other words. */
    boolean differsFrom(RivalFit other) {
        double[] difference = divergences.clone();
        Columns.addScaled(difference, -1, other.divergences, difference.length);
        return problem.sum(Arrays.stream(difference).map(Math::abs).toArray()) > 1e-2 * total;
    }

    /** Descends until a step promises less than a share of the total or, for a share of zero, to rounding error. */
    RivalFit descend(double share) {
        double lastMove = Double.POSITIVE_INFINITY;
        int crawls = 0;
        for (int round = 0; round < (share > 0 ? MOST_STEPS / 4 : MOST_STEPS) && isPossible() && crawls < 4; round++) {
            linearise();
            boolean isMeasured = isCurved && isStale;
            double[] step = step();
            double gain = -Columns.dot(step, gradient, step.length) / 2;
            double move = move(step) / residual();
            double noise = ROUNDING * (8 * total + Math.sqrt(total * size()));
            boolean isStuck = isMeasured && gain < noise && move > lastMove / 2;
            isSettled = damping == 0 && (gain < share * total || move < 1e-10 || isStuck);
            double before = total;
            if (isSettled
                    || isExact()
                    || (!advance(step, gain < noise ? noise : 0) && (gain < noise || !advanceDamped()))) {
                break;
            }
            // Damped steps that gain next to nothing are crawling towards a limit that no finite rival reaches.
            crawls = damping > 0 && before - total < Math.max(share, 1e-13) * total ? crawls + 1 : 0;
            isStale = move > lastMove / 30;
            isCurved |= isStale && gain < total / 100;
            lastMove = move;
        }
        return this;
    }

    private void linearise() {
        double[][] gradients = problem.gradients(parameters);
        gradient = Arrays.stream(gradients).mapToDouble(problem::sum).toArray();
        factors = problem.factors(parameters);
        problem.stiffen(factors, gradients, divergences);
        information = problem.weighted(factors);
        size = 0;
        for (int j = 0; j < parameters.length; j++) {
            double length = information.length(j);
            lengths[j] = Math.max(lengths[j], length);
            size += length * parameters[j] * length * parameters[j];
        }
    }

    /** The largest misfit of a unit, in standard deviations. */
    private double residual() {
        return Math.sqrt(2 * problem.largest(divergences));
    }

    /** The most that a step moves any unit's prediction, in standard deviations. */
    private double move(double[] step) {
        double[] moves = new double[factors[0].length];
        Columns.combine(moves, step, factors, step.length, moves.length);
        return problem.largest(moves);
    }

    /** The parameters that a bound holds back. */
    boolean[] held() {
        boolean[] held = new boolean[parameters.length];
        for (int j = 0; j < held.length; j++) {
            held[j] = isBlocked(j, -gradient[j]) || lower[j] == upper[j];
        }
        return held;
    }

    private boolean isBlocked(int j, double change) {
        return (change < 0 && parameters[j] <= lower[j]) || (change > 0 && parameters[j] >= upper[j]);
    }

    /** The step of the parameters that it would not push through their bounds. */
    private double[] step() {
        boolean[] held = held();
        double[] ridge = new double[held.length];
        // A linear rival is damped by how far it moves each unit's predictor, which no choice of units can distort.
        boolean byUnits = damping > 0 && problem.rival.isLinear();
        RowSpace damped = byUnits ? problem.weighted(factors, damping) : information;
        Columns.scale(ridge, byUnits ? 0 : Math.sqrt(damping), lengths, ridge.length);
        while (true) {
            double[][] directions = damped.directions(held, ridge);
            double[] step = RowSpace.solve(isCurved && damping == 0 ? curved(directions) : directions, gradient);
            Columns.scale(step, -1, step, step.length);
            OptionalInt blocked = IntStream.range(0, step.length)
                    .filter(j -> isBlocked(j, step[j]))
                    .findFirst();
            if (blocked.isEmpty()) {
                return step;
            }
            held[blocked.getAsInt()] = true;
        }
    }

    private double[][] curved(double[][] directions) {
        if (isStale || mixtures.length != directions.length) {
            mixtures = mixtures(directions);
        }
        return mixed(mixtures, directions);
    }

    private static double[][] mixed(double[][] mixtures, double[][] directions) {
        return directions.length == 0 ? directions : Matrices.times(mixtures, directions);
    }

    /** The mixtures of directions that whiten the true second derivative, if differences of the gradient find it positive definite. */
    private double[][] mixtures(double[][] directions) {
        int count = directions.length;
        double[][] second = new double[count][count];
        for (int k = 0; k < count; k++) {
            double length = 1e-4 * residual() / move(directions[k]);
            for (int side = -1; side <= 1; side += 2) {
                double[] moved = parameters.clone();
                Columns.addScaled(moved, side * length, directions[k], moved.length);
                double[] slopes = Matrices.times(directions, problem.gradient(moved));
                for (int l = 0; l < count; l++) {
                    second[k][l] += side * slopes[l] / (4 * length);
                    second[l][k] += side * slopes[l] / (4 * length);
                }
            }
        }
        // Gram-Schmidt under that matrix, in place of its Cholesky factor.
        double[][] found = Matrices.identity(count);
        for (int k = 0; k < count; k++) {
            for (int l = 0; l < k; l++) {
                Columns.addScaled(found[k], -Columns.dot(second[k], found[l], count), found[l], count);
            }
            double square = Columns.dot(second[k], found[k], count);
            if (!(square > 1e-6 && square < Double.POSITIVE_INFINITY)) {
                return Matrices.identity(count);
            }
            Columns.scale(found[k], 1 / Math.sqrt(square), found[k], count);
        }
        return found;
    }

    /** Takes the step as far as the first bound, or a part of that, if it lowers the total or raises it by less than the noise. */
    private boolean advance(double[] step, double noise) {
        double length = 1;
        for (int j = 0; j < step.length; j++) {
            double room = ((step[j] > 0 ? upper[j] : lower[j]) - parameters[j]) / step[j];
            length = step[j] == 0 ? length : Math.min(length, room * (1 + 1e-9));
        }
        for (int attempt = 0; attempt < 4; attempt++, length /= 4) {
            double[] trial = parameters.clone();
            Columns.addScaled(trial, length, step, trial.length);
            double[] found = problem.divergences(Rival.clamp(trial, lower, upper));
            if (problem.sum(found) < total + (length < 1e-6 ? ROUNDING * total + noise : noise)) {
                parameters = trial;
                divergences = found;
                total = problem.sum(found);
                damping = attempt > 0 ? damping : damping < 1e-14 ? 0 : damping / 30;
                return true;
            }
        }
        return false;
    }

    private boolean advanceDamped() {
        for (int attempt = 0; attempt < 24; attempt++) {
            damping = Math.max(damping * 100, 1e-12);
            if (advance(step(), 0)) {
                return true;
            }
        }
        damping = 0;
        return false;
    }

    /** Directions whose outer products sum to the inverse of the second derivative in the parameters that no bound holds. */
    double[][] inverseCurvature() {
        double[][] directions = information.directions(held(), new double[parameters.length]);
        return mixed(mixtures(directions), directions);
    }
}
