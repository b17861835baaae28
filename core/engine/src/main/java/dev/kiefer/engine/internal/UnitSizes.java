package dev.kiefer.engine.internal;

import dev.kiefer.api.internal.EfficientRounding;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.UnitShape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Makes exact designs whose units have the sizes that a shape gives them in turn. Usually all have one size. */
public final class UnitSizes {
    private UnitSizes() {}

    /** The sizes of the first so many units. */
    public static List<Integer> inTurn(UnitShape shape, int units) {
        return IntStream.range(0, units).mapToObj(unit -> sizeAt(shape, unit)).toList();
    }

    /** How many of the first so many units have each size. */
    public static SortedMap<Integer, Integer> counts(UnitShape shape, int units) {
        SortedMap<Integer, Integer> counts = new TreeMap<>();
        inTurn(shape, units).forEach(size -> counts.merge(size, 1, Integer::sum));
        return counts;
    }

    /** The design of some full units, each cut to its size. */
    public static Design cut(List<double[]> units, UnitShape shape) {
        int factors = units.get(0).length / shape.size();
        return Design.tally(IntStream.range(0, units.size())
                .mapToObj(i -> shape.padded(units.get(i), sizeAt(shape, i), factors))
                .toList());
    }

    /** So many units of a larger design, as different from each other as their sizes allow. */
    public static Design first(int units, Design larger, UnitShape shape) {
        Map<Integer, Design> parts = bySize(larger, shape);
        List<double[]> chosen = new ArrayList<>();
        counts(shape, units).forEach((size, count) -> {
            Design part = parts.getOrDefault(size, larger);
            IntStream.range(0, count).forEach(i -> chosen.add(part.unit(i % part.size())));
        });
        return Design.tally(chosen);
    }

    /** Weights rounded to so many units: those of each size on their own, unless the design has other sizes than the shape. */
    public static Design rounded(Design design, int units, UnitShape shape) {
        Map<Integer, Design> parts = bySize(design, shape);
        if (!shape.isUneven() || !parts.keySet().containsAll(shape.sizes())) {
            return EfficientRounding.of(design, units);
        }
        List<double[]> chosen = new ArrayList<>();
        counts(shape, units).forEach((size, count) -> {
            Design part = EfficientRounding.of(parts.getOrDefault(size, design), count);
            IntStream.range(0, part.size())
                    .forEach(i -> chosen.addAll(Collections.nCopies(part.count(i), part.unit(i))));
        });
        return Design.tally(chosen);
    }

    private static int sizeAt(UnitShape shape, int unit) {
        return shape.sizes().get(unit % shape.sizes().size());
    }

    private static Map<Integer, Design> bySize(Design design, UnitShape shape) {
        Map<Integer, List<Integer>> indices = new HashMap<>();
        IntStream.range(0, design.size())
                .filter(i -> design.weight(i) > 0)
                .forEach(i -> indices.computeIfAbsent(shape.sizeOf(design.unit(i)), size -> new ArrayList<>())
                        .add(i));
        Map<Integer, Design> parts = new HashMap<>();
        indices.forEach((size, own) -> parts.put(
                size,
                Design.of(
                        own.stream().map(design::unit).toList(),
                        own.stream().mapToDouble(design::weight).toArray())));
        return parts;
    }
}
