package dev.kiefer.engine.internal.region;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.UnitShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Finds allowed units: at random, and near a unit that breaks a constraint. */
record Sampler(UnitSpace space) {

    /** After so many draws for each run, a group whose first runs leave no room for the rest is given up. */
    private static final int DRAWS_PER_RUN = 20;
    /** A random unit, if this attempt finds one. */
    Optional<double[]> attempt(RandomGenerator random) {
        ConstrainedRegion region = space.constrainedRegion();
        double[] unit = new double[space.dimension()];
        if (space.shape().forbidsDominance()) {
            return undominated(random);
        }
        if (region.isListed()) {
            return fromKnown(random);
        }
        for (int j = 0; j < unit.length; j++) {
            space.set(unit, j, value(space.factor(j), random));
        }
        return space.repair(unit) ? Optional.of(unit) : Optional.empty();
    }

    /** Few random groups are free of dominance, so one is built a run at a time. */
    private Optional<double[]> undominated(RandomGenerator random) {
        UnitSpace single = space.constrainedRegion().space(UnitShape.RUN);
        List<double[]> runs = new ArrayList<>();
        for (int draw = 0;
                draw < DRAWS_PER_RUN * space.shape().size()
                        && runs.size() < space.shape().size();
                draw++) {
            double[] run = single.random(random);
            if (runs.stream().noneMatch(other -> space.shape().clash(run, 0, other, 0, run.length))) {
                runs.add(run);
            }
        }
        return Optional.of(runs.stream().flatMapToDouble(Arrays::stream).toArray())
                .filter(unit -> unit.length == space.dimension());
    }

    /** A unit made of points that the region is known to hold, if they fit together. */
    Optional<double[]> fromKnown(RandomGenerator random) {
        List<double[]> known = space.constrainedRegion().known();
        int factors = space.constrainedRegion().factors().size();
        double[] unit = new double[space.dimension()];
        for (int start = 0; start < unit.length && !known.isEmpty(); start += factors) {
            double[] point = known.get(random.nextInt(known.size()));
            for (int attempt = 0; attempt < 200 && start > 0 && !sharesFactors(point, unit); attempt++) {
                point = known.get(random.nextInt(known.size()));
            }
            System.arraycopy(start > 0 && !sharesFactors(point, unit) ? unit : point, 0, unit, start, factors);
        }
        return !known.isEmpty() && space.allows(unit) ? Optional.of(unit) : Optional.empty();
    }

    private boolean sharesFactors(double[] point, double[] unit) {
        return space.shape().sharedFactors().stream().allMatch(j -> point[j] == unit[j]);
    }

    /** Good designs use the ends of ranges, so a third of the values are there. */
    static double value(Factor factor, RandomGenerator random) {
        double place = Math.max(0, Math.min(1, random.nextDouble(-0.25, 1.25)));
        if (!factor.isContinuous()) {
            return factor.level(
                    factor.levelCount() < 7 || factor.isCategorical()
                            ? random.nextInt(factor.levelCount())
                            : (int) Math.round(place * (factor.levelCount() - 1)));
        }
        if (factor.isBounded()) {
            return place == 1 ? factor.upper() : factor.lower() + place * (factor.upper() - factor.lower());
        }
        double offset = Math.pow(10, random.nextDouble(-2, 3)) * (random.nextBoolean() ? 1 : -1);
        return Math.max(factor.lower(), Math.min(factor.upper(), Axes.anchor(factor) + offset));
    }

    /**
     * Moves a unit into the region: by its continuous coordinates if they suffice, or else by treating levels as ranges
     * and rounding them one by one.
     *
     * @param held a coordinate that should keep its level, or −1
     */
    boolean repair(double[] unit, int held) {
        double[] moved = unit.clone();
        boolean found = space.continuousCoordinates().length > 0
                && space.project(moved, space.widths(unit))
                && space.twins().allowsOnceParted(moved);
        if (!found) {
            moved = unit.clone();
            found = balance(moved, held, -1);
        }
        if (!found && (held < 0 || space.constrainedRegion().equalities().size() > 1)) {
            moved = unit.clone();
            found = relax(moved, held);
        }
        if (found) {
            System.arraycopy(moved, 0, unit, 0, unit.length);
        }
        return found;
    }

    /** Restores each linear equality with stepped factors: the partner first, if there is one, then those with most room. */
    boolean balance(double[] unit, int held, int partner) {
        int factors = space.region().factors().size();
        List<Comparison> equalities = space.constrainedRegion().equalities();
        for (int start = 0; start < unit.length; start += factors) {
            for (Comparison equality : equalities) {
                double[] point = Arrays.copyOfRange(unit, start, start + factors);
                double[] slope = equality.slope(point);
                double excess = equality.value(point);
                for (int step = 0;
                        step < factors && Math.abs(excess) > 1e-14 * Math.abs(Columns.dot(slope, point, factors));
                        step++) {
                    int chosen = -1;
                    double most = 0;
                    for (int j = 0; j < factors; j++) {
                        Factor factor = space.factor(j);
                        double room = Math.abs(
                                slope[j] * (point[j] - (slope[j] * excess > 0 ? factor.lower() : factor.upper())));
                        room *= start + j == partner ? Double.POSITIVE_INFINITY : 1;
                        if (room > most
                                && start + j != held
                                && !factor.isContinuous()
                                && space.owner(start + j) == start + j) {
                            most = room;
                            chosen = j;
                        }
                    }
                    if (chosen < 0) {
                        break;
                    }
                    Factor factor = space.factor(chosen);
                    double level = factor.level(factor.nearestLevel(point[chosen] - excess / slope[chosen]));
                    excess += slope[chosen] * (level - point[chosen]);
                    point[chosen] = level;
                    slope[chosen] = 0;
                    space.set(unit, start + chosen, level);
                }
            }
        }
        return !equalities.isEmpty() && space.allows(unit);
    }

    /** The units in which one stepped coordinate goes up a level, and each other in turn makes up for it. */
    List<double[]> trades(double[] unit, int coordinate) {
        Factor factor = space.factor(coordinate);
        int factors = space.region().factors().size();
        int level =
                factor.isContinuous() || space.constrainedRegion().equalities().isEmpty()
                        ? Integer.MAX_VALUE
                        : factor.nearestLevel(unit[coordinate]) + 1;
        List<double[]> trades = new ArrayList<>();
        for (int j = 0; j < factors && level < factor.levelCount(); j++) {
            double[] moved = unit.clone();
            space.set(moved, coordinate, factor.level(level));
            if (j != coordinate % factors && balance(moved, coordinate, coordinate - coordinate % factors + j)) {
                trades.add(moved);
            }
        }
        return trades;
    }

    private boolean relax(double[] unit, int held) {
        double[] scales = new double[unit.length];
        for (int j = 0; j < space.length(unit); j++) {
            scales[j] = j == held || space.factor(j).isCategorical() || space.owner(j) != j
                    ? 0
                    : Axes.width(space.factor(j), unit[j]);
        }
        // Fixing one level at a time lets the coordinates still free absorb its rounding.
        for (int j = 0; j < unit.length; j++) {
            Factor factor = space.factor(j);
            if (scales[j] > 0 && !factor.isContinuous()) {
                if (!space.project(unit, scales)) {
                    return false;
                }
                space.set(unit, j, factor.level(factor.nearestLevel(unit[j])));
                scales[j] = 0;
            }
        }
        return space.project(unit, scales) && space.allows(unit);
    }
}
