package dev.kiefer.engine.internal.region;

import dev.kiefer.api.expression.Condition;
import dev.kiefer.api.region.Factor;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Finds allowed units: at random, and near a unit that breaks a constraint. */
record Sampler(UnitSpace space) {
    /** A random unit, if this attempt finds one. */
    Optional<double[]> attempt(RandomGenerator random) {
        ConstrainedRegion region = space.constrainedRegion();
        double[] unit = new double[space.dimension()];
        if (region.isListed()) { return fromKnown(random); }
for (int j = 0; j < unit.length; j++) { space.set(unit, j, value(space.factor(j), random)); }
        return space.allows(unit) || (region.isConstrained() && repair(unit, -1)) ? Optional.of(unit) : Optional.empty();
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
    private static double value(Factor factor, RandomGenerator random) {
        double place = Math.max(0, Math.min(1, random.nextDouble(-0.25, 1.25)));
        if (!factor.isContinuous()) {
            return factor.level(factor.levelCount() < 7 || factor.isCategorical() ? random.nextInt(factor.levelCount()) : (int) Math.round(place * (factor.levelCount() - 1)));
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
        boolean found = space.continuousCoordinates().length > 0 && space.project(moved, space.widths(unit)) && space.allows(moved);
        if (!found && (held < 0 || space.constrainedRegion().constraints().unconditional().stream().anyMatch(part -> part.relation() == Condition.Relation.EQUAL))) {
            moved = unit.clone();
            found = relax(moved, held);
        }
        if (found) {
            System.arraycopy(moved, 0, unit, 0, unit.length);
        }
        return found;
    }

    private boolean relax(double[] unit, int held) {
        double[] scales = new double[unit.length];
        for (int j = 0; j < unit.length; j++) {
            scales[j] = j == held || space.factor(j).isCategorical() || space.owner(j) != j ? 0 : Axes.width(space.factor(j), unit[j]);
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
