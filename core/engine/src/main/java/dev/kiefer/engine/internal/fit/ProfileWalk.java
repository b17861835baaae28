package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.engine.internal.fit.Profile.End;
import dev.kiefer.engine.internal.fit.Profile.Point;
import java.util.Arrays;
import java.util.List;

/**
 * Follows a profile outwards from a fit, until it has fallen by a given amount. Each step starts from the last, so a curve
 * keeps to the branch that the fit is on.
 */
final class ProfileWalk {

    /** An end is open if the fall is not reached by this many times the size of the estimate and its error. */
    private static final double FAR = 1e4;

    /** The first step, in standard errors, where the fall may come long before Wald's limit. */
    private static final double FIRST_STEP = 0.25;

    /** A limit that is due at the next step is overshot by this factor, where it need only be shown to exist. */
    private static final double OVERSHOOT = 1.25;

    /** A curve often has a pole near zero, so that is neared by halves, and only crossed from this share of the way. */
    private static final double NEAR_ZERO = 0.01;

    private static final int MOST_POINTS = 300;

    private final Profile profile;
    private final Quantity quantity;
    private final double allowed;
    private final double error;
    private final Point centre;
    private Point inside;
    private double lastSureFall;

    /** The change in the best coordinates for each unit of the level. */
    private final double[] tangent;

    ProfileWalk(Profile profile, Quantity quantity, double from, double allowed) {
        this.profile = profile;
        this.quantity = quantity;
        this.allowed = allowed;
        Point first = profile.climb(quantity, from, profile.fit());
        double atSummit = first.fall() < allowed ? Double.NaN : quantity.level(profile.summit());
        centre = Double.isFinite(atSummit) ? new Point(atSummit, profile.summit(), 0, true, true) : first;
        inside = centre;
        double[] gradient = quantity.gradient(first.coordinates());
        tangent = Matrices.times(profile.covariance(), gradient);
        double variance = Columns.dot(gradient, tangent, tangent.length);
        boolean isKnown = variance > 0 && Double.isFinite(variance);
        error = isKnown ? Math.sqrt(variance) : Math.abs(from) + 1;
        Arrays.setAll(tangent, k -> isKnown ? tangent[k] / (error * error) : 0);
    }

    /** Finds the end on a side, to a share of a standard error; or, if it need not be exact, any level beyond it. */
    End end(int side, boolean isExact, double precision) {
        double goal = Math.sqrt(allowed);
        double step = error * (isExact ? FIRST_STEP : OVERSHOOT * Math.sqrt(2 * allowed));
        double growth = 2;
        // How far from the centre the nearest level lies that has been ruled out.
        double reach = Double.POSITIVE_INFINITY;
        for (int points = 0; points < MOST_POINTS; points++) {
            if (!quantity.isLogarithm()
                    && side * inside.level() < -NEAR_ZERO * Math.min(error, Math.abs(centre.level()))) {
                step = Math.min(step, Math.abs(inside.level()) / 2);
            }
            step = Math.min(step, Math.abs(quantity.nextStop(inside.level(), side) - inside.level()));
            Point trial = best(inside.level() + side * step);
            if (trial.isSure() && (isExact ? Math.abs(trial.root() - goal) < precision : trial.root() > goal)) {
                Point other = profile.elsewhere(quantity, trial.level());
                if (!(other.fall() < allowed - Profile.NO_FALL)) {
                    return limit(trial, side);
                }
                advance(other);
                Arrays.fill(tangent, 0);
                step = FIRST_STEP * Math.abs(other.level() - centre.level());
                continue;
            }
            double distance = Math.abs(trial.level() - centre.level());
            if (trial.fall() < allowed ? distance >= reach : trial.isComputed() && distance < reach) {
                reach = trial.fall() < allowed ? Double.POSITIVE_INFINITY : distance;
            }
            double due = step * (goal - inside.root()) / (trial.root() - inside.root());
            if (trial.fall() < allowed) {
                advance(trial);
                if (distance > FAR * (Math.abs(centre.level()) + error)) {
                    break;
                }
                step = Math.min(growth * step, isExact && due > step ? due - step : Double.POSITIVE_INFINITY);
                growth = 2;
            } else if (step
                    < Profile.PRECISION * Profile.PRECISION * Math.abs(inside.level())
                            + precision * Math.min(error, reach) / 10) {
                return Double.isFinite(reach) && !quantity.crossesPoles() ? limit(inside, side) : wall(trial, side);
            } else {
                step = Math.max(step / 8, Math.min(due, 0.9 * step));
                growth = 1;
            }
            // Separated results fit perfectly up to a cliff, which nothing foretells, so it is found by halving.
            if (Double.isFinite(reach) && inside.fall() < Profile.NO_FALL && !quantity.crossesPoles()) {
                step = (reach - Math.abs(inside.level() - centre.level())) / 2;
            }
        }
        return open(side);
    }

    /** A curve that turns back meets a level twice. If a limit is where it does so again, some that fit never meet it. */
    private End limit(Point last, int side) {
        double gap = Math.abs(quantity.level(last.coordinates()) - last.level());
        return gap <= Profile.SLACK * (error + Math.abs(last.level())) ? new End(last.level(), false) : open(side);
    }

    /** Takes a point as the last that is inside. */
    void advance(Point next) {
        for (int k = 0; k < tangent.length; k++) {
            tangent[k] = (next.coordinates()[k] - inside.coordinates()[k]) / (next.level() - inside.level());
        }
        inside = next;
        lastSureFall = next.isSure() ? next.fall() : lastSureFall;
    }

    private End open(int side) {
        return new End(side * Double.POSITIVE_INFINITY, lastSureFall < Profile.NO_FALL);
    }

    /**
     * The likelihood falls at once beyond the last point inside. That is a limit if a mean meets its edge or the results
     * forbid more, but not if the model itself ends there, as it does at a scale of zero.
     */
    private End wall(Point beyond, int side) {
        double limit = Profile.tidied(
                Math.abs(inside.level() - centre.level()) < Profile.SLACK * error ? centre.level() : inside.level(),
                Profile.SLACK * error);
        return inside.isComputed() && beyond.isComputed() && profile.isDefinedAt(quantity, limit, inside.coordinates())
                ? new End(limit, false)
                : open(side);
    }

    /** A fall beyond what is allowed may come of a poor start, so others are tried before it is believed. */
    Point best(double level) {
        double[] ahead = inside.coordinates().clone();
        Columns.addScaled(ahead, level - inside.level(), tangent, ahead.length);
        Point best = profile.climb(quantity, level, ahead);
        for (double[] start : List.of(inside.coordinates(), profile.fit())) {
            if (!(best.fall() < allowed && best.isSure())) {
                Point other = profile.climb(quantity, level, start);
                best = other.isBetterThan(best) ? other : best;
            }
        }
        return best;
    }
}
