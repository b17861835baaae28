package dev.kiefer.engine.internal.design;

import dev.kiefer.api.Location;
import dev.kiefer.api.internal.Lagrangian;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Space;
import dev.kiefer.engine.internal.region.Axes;
import dev.kiefer.engine.internal.region.UnitSpace;
import dev.kiefer.engine.internal.rules.RuleSet;
import dev.kiefer.engine.internal.solve.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Puts a design into the form in which it is reported. */
final class Presentation {
    /** Rounding to even a large experiment drops a unit with less weight than this. */
    private static final double SPECK = 2e-3;

    /** A loss of about a tenth of the efficiency. */
    private static final double VITAL = 0.1;

    private Presentation() {}

    /** The design with its units in ascending order, once each. It is an error if a unit is at a pole, or would be better still at infinity. */
    static Design of(Solution found, UnitSpace space, RuleSet rules, Location location) {
        Design design = found.design();
        Field sensitivity = Lagrangian.plain(found.proof().witness().get()).sensitivity();
        Map<double[], Double> amounts = new TreeMap<>(Arrays::compare);
        for (int i = 0; i < design.size(); i++) {
            if (design.weight(i) > 0) {
                double[] unit = Boundedness.finite(found, i, space, rules, location);
                Boundedness.checkPole(sensitivity, unit, space, location);
                Arrays.setAll(unit, j -> unit[j] + 0.0); // turns -0 into 0
                amounts.merge(
                        space.canonical(unit), design.isExact() ? design.count(i) : design.weight(i), Double::sum);
            }
        }
        List<double[]> units = new ArrayList<>(amounts.keySet());
        return design.isExact()
                ? Design.exact(
                        units,
                        amounts.values().stream().mapToInt(Double::intValue).toArray())
                : Design.of(
                        units,
                        amounts.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray());
    }

    /** A warning if runs that must differ do so by less than anyone could notice. */
    static Optional<String> twins(Design design, UnitSpace space) {
        int width = space.region().factors().size();
        for (double[] unit : space.shape().distinct() ? design.units() : List.<double[]>of()) {
            for (int a = width; a < unit.length; a += width) {
                for (int b = 0; b < a; b += width) {
                    if (areAlike(unit, a, b, space)) {
                        return Optional.of(
                                "In some " + space.shape().name()
                                        + "s two alternatives differ by next to nothing. To keep them apart, give each continuous factor a step.");
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** A warning if units that any rounding would drop are all that keeps the design from being far worse. */
    static Optional<String> vitalSpecks(Solution found, UnitSpace space) {
        Design design = found.design();
        int[] kept = IntStream.range(0, design.size())
                .filter(i -> design.weight(i) >= SPECK)
                .toArray();
        if (design.isExact() || kept.length == design.size() || kept.length == 0) {
            return Optional.empty();
        }
        Design rounded = Design.of(
                Arrays.stream(kept).mapToObj(design::unit).toList(),
                Arrays.stream(kept).mapToDouble(design::weight).toArray());
        return found.objectiveOf(rounded) > found.objective() - VITAL
                ? Optional.empty()
                : Optional.of(
                        "Some "
                                + (space.shape().isRun()
                                        ? "setting"
                                        : space.shape().name())
                                + "s have next to no weight, but the design needs them: without them it would be far worse, as when a rival then fits it exactly. Do not round them away. Ask for a number of runs, and the design will allow for this.");
    }

    private static boolean areAlike(double[] unit, int a, int b, Space space) {
        return IntStream.range(0, space.region().factors().size())
                .allMatch(j -> Math.abs(unit[a + j] - unit[b + j])
                        <= (space.factor(j).isContinuous() ? 1e-4 * Axes.width(space.factor(j), unit[a + j]) : 0));
    }
}
