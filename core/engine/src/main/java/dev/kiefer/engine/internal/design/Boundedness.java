package dev.kiefer.engine.internal.design;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.internal.Lagrangian;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Space;
import dev.kiefer.engine.internal.formulation.RegionCheck;
import dev.kiefer.engine.internal.region.Axes;
import dev.kiefer.engine.internal.region.UnitSpace;
import dev.kiefer.engine.internal.rules.RuleSet;
import dev.kiefer.engine.internal.solve.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Tells a true optimum from a search that ran towards a pole or towards infinity, where no design is best. */
final class Boundedness {

    /** A sensitivity that changes by the second share, over the first of a coordinate, is not smooth. */
    private static final double LAST_DIGITS = 1e-12;

    private static final double SUDDEN = 1e-2;

    /** A share of the range that no real setting is, but that a search running towards zero passes. */
    private static final double ALL_BUT_ZERO = 1e-30;

    /** A run with less sensitivity than this tells nothing, and is there only because a rule asks for it. */
    private static final double IDLE = 1e-3;

    private Boundedness() {}

    /** Refuses a unit that lies at a pole of the model, as closely as the search could come. */
    static void checkPole(Field sensitivity, double[] unit, UnitSpace space, Location location) {
        int[] inner = Arrays.stream(space.continuousCoordinates())
                .filter(j -> unit[j] != 0
                        && unit[j] > space.factor(j).lower()
                        && unit[j] < space.factor(j).upper())
                .toArray();
        for (int j : inner) {
            if (risesTowardsZero(sensitivity, unit, space, j)) {
                throw new InputException(
                        InputException.Kind.UNBOUNDED,
                        location,
                        "the information grows without bound as "
                                + space.factor(j).name() + " nears 0, so no design is best",
                        "Give the smallest " + space.factor(j).name()
                                + " that can be used, in its range or a constraint.");
            }
        }
        // One look along all the coordinates together clears nearly every unit.
        if (space.region().isBox() && inner.length > 1 && !isSpike(sensitivity, unit, space, inner)) {
            return;
        }
        for (int j : inner) {
            if (isSpike(sensitivity, unit, space, j)) {
                throw new InputException(
                        InputException.Kind.UNBOUNDED,
                        location,
                        "the information grows without bound near "
                                + space.region().describe(unit) + ", so no design is best",
                        "A term of the model is infinite there. Keep the range of "
                                + space.factor(j).name() + " to one side of it.");
            }
        }
    }

    /** Whether a search gave up on its way to a zero that the region leaves out, as with log(x) for x above 0. */
    private static boolean risesTowardsZero(Field sensitivity, double[] unit, UnitSpace space, int coordinate) {
        Factor factor = space.factor(coordinate);
        if (factor.lower() > 0
                || factor.upper() < 0
                || Math.abs(unit[coordinate]) > ALL_BUT_ZERO * Axes.width(factor, 0)) {
            return false;
        }
        double[] nearer = unit.clone();
        space.set(nearer, coordinate, unit[coordinate] * ALL_BUT_ZERO);
        return space.allows(nearer) && sensitivity.at(nearer) > (1 + SUDDEN) * Math.max(1, sensitivity.at(unit));
    }

    /** Only at a pole does the sensitivity change on both sides within the last digits of some coordinates, and fall on one. */
    private static boolean isSpike(Field sensitivity, double[] unit, UnitSpace space, int... coordinates) {
        double[] below = unit.clone();
        double[] above = unit.clone();
        for (int j : coordinates) {
            space.set(below, j, unit[j] * (1 - LAST_DIGITS));
            space.set(above, j, unit[j] * (1 + LAST_DIGITS));
        }
        if (!space.allows(below) || !space.allows(above)) {
            return false;
        }
        double[] values = sensitivity.at(List.of(below, unit, above));
        double least = SUDDEN * Math.max(1, values[1]);
        return Math.min(Math.abs(values[0] - values[1]), Math.abs(values[2] - values[1])) > least
                && Math.min(values[0], values[2]) < values[1] - least;
    }

    /** A copy of a unit, with each unbounded factor that makes no difference set to its anchor. */
    static double[] finite(Solution found, int index, UnitSpace space, RuleSet rules, Location location) {
        double[] unit = found.design().unit(index).clone();
        for (int j : space.continuousCoordinates()) {
            Factor factor = space.factor(j);
            double anchor = Axes.anchor(factor);
            if (!factor.isBounded()
                    && unit[j] != anchor
                    && isAsGood(found, index, space, rules, j, Math.copySign(Space.FAR, unit[j] - anchor))) {
                if (isAsGood(found, index, space, rules, j, anchor)) {
                    space.set(unit, j, anchor);
                } else if (rules.size() == 0
                        || Lagrangian.plain(found.proof().witness().get())
                                        .sensitivity()
                                        .at(unit)
                                > IDLE) {
                    throw RegionCheck.unbounded(factor, unit[j], "keeps growing", location);
                }
            }
        }
        return unit;
    }

    private static boolean isAsGood(
            Solution found, int index, UnitSpace space, RuleSet rules, int coordinate, double value) {
        List<double[]> units = new ArrayList<>(found.design().units());
        double[] moved = units.get(index).clone();
        space.set(moved, coordinate, value);
        units.set(index, moved);
        return space.pieceAt(found.design().unit(index)).allows(moved)
                && rules.rowsHoldFor(Design.of(units, found.design().weights()))
                && found.sharpened()
                                .at(Design.of(units, found.design().weights()))
                                .objective()
                        >= found.objective() - 1e-11;
    }
}
