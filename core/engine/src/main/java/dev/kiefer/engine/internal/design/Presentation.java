package dev.kiefer.engine.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import dev.kiefer.engine.internal.region.Axes;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import java.util.List;
import dev.kiefer.api.Location;
import java.util.Map;
import dev.kiefer.api.region.Space;
import java.util.TreeMap;
import dev.kiefer.engine.internal.region.UnitSpace;

/** Puts a design into the form in which it is reported. */
final class Presentation {
    private Presentation() {}

    /** The design with its units in ascending order, once each. It is an error if a unit would be better still at infinity. */
    static Design of(Solver.Solution found, UnitSpace space, Location location) {
        Design design = found.design();
        Map<double[], Double> amounts = new TreeMap<>(Arrays::compare);
        for (int i = 0; i < design.size(); i++) {
            if (design.weight(i) > 0) {
                double[] unit = finite(found, i, space, location);
                Arrays.setAll(unit, j -> unit[j] + 0.0); // turns -0 into 0
                amounts.merge(space.canonical(unit), design.isExact() ? design.count(i) : design.weight(i), Double::sum);
            }
        }
        List<double[]> units = new ArrayList<>(amounts.keySet());
        return design.isExact()
                ? Design.exact(units, amounts.values().stream().mapToInt(Double::intValue).toArray())
                : Design.of(units, amounts.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** A copy of a unit, with each unbounded factor that makes no difference set to its anchor. */
    private static double[] finite(Solver.Solution found, int index, UnitSpace space, Location location) {
        double[] unit = found.design().unit(index).clone();
        for (int j : space.continuousCoordinates()) {
            Factor factor = space.factor(j);
            double anchor = Axes.anchor(factor);
            if (!factor.isBounded() && unit[j] != anchor && isAsGood(found, index, space, j, Math.copySign(Space.FAR, unit[j] - anchor))) {
                if (!isAsGood(found, index, space, j, anchor)) {
                    throw RegionCheck.unbounded(factor, unit[j], "keeps growing", location);
                }
                space.set(unit, j, anchor);
            }
        }
        return unit;
    }

    private static boolean isAsGood(Solver.Solution found, int index, UnitSpace space, int coordinate, double value) {
        List<double[]> units = new ArrayList<>(found.design().units());
        double[] moved = units.get(index).clone();
        space.set(moved, coordinate, value);
        units.set(index, moved);
        return space.allows(moved) && found.sharpened().at(Design.of(units, found.design().weights())).objective() >= found.objective() - 1e-11;
    }
}
