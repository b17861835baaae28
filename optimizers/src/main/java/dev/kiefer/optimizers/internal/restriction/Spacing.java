package dev.kiefer.optimizers.internal.restriction;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Space;
import dev.kiefer.api.rule.Restriction;
import dev.kiefer.api.rule.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * Keeps the runs a least distance apart in one factor, such as the time of sampling. If units are blocks, that holds within each.
 *
 * @param within runs that differ in any of these factors may be as close as they like
 * @param repeats whether runs may also have just the same value
 */
public record Spacing(int factor, double least, List<Integer> within, boolean repeats, int width)
        implements Restriction {
    /** Values that are the least distance apart on paper may be this share of it closer in binary. */
    private static final double ROUNDING = 1e-9;

    private static final Option<Integer> OF = Option.of(
            "of",
            "the factor whose values must be apart",
            Option.Shape.TEXT,
            (node, given) -> node.indexIn(given.region().names(), "factor"));
    private static final Option<Double> LEAST = Option.positive("least", "the least distance between two values");
    private static final Option<List<Node>> WITHIN = Option.names(
                    "within", "factors, such as a subject, within each of whose levels it holds")
            .optional();
    private static final Option<Boolean> REPEATS = Option.flag("repeats", "whether runs may share a value");

    public static Extension<Rule> extension() {
        return Extension.of(
                Rule.class,
                "spacing",
                "a least distance between the values of a factor",
                Spacing::of,
                OF,
                LEAST,
                WITHIN,
                REPEATS);
    }

    private static Spacing of(Options given) {
        List<String> names = given.region().names();
        int factor = given.get(OF);
        if (given.region().factors().get(factor).isCategorical()) {
            throw given.error(
                    OF, names.get(factor) + " has categories, which are no distance apart", "Name a numeric factor.");
        }
        List<Integer> within = given.find(WITHIN).orElse(List.of()).stream()
                .map(name -> name.indexIn(names, "factor"))
                .toList();
        return new Spacing(factor, given.get(LEAST), within, given.get(REPEATS), names.size());
    }

    @Override
    public boolean allows(Design design) {
        for (List<UnitRuns.Run> series : series(design)) {
            for (int k = 0; k < series.size(); k++) {
                UnitRuns.Run run = series.get(k);
                double gap = k == 0 ? least : value(design, run) - value(design, series.get(k - 1));
                boolean isRepeated =
                        gap == 0 || (design.unit(run.unit()).length == width && design.count(run.unit()) > 1);
                if ((isRepeated && !repeats) || (gap > 0 && gap < least * (1 - ROUNDING))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The runs that must be apart from each other, in ascending order. */
    private Collection<List<UnitRuns.Run>> series(Design design) {
        Map<double[], List<UnitRuns.Run>> series = new TreeMap<>(Arrays::compare);
        UnitRuns.of(design, width)
                .sorted(Comparator.comparingDouble(run -> value(design, run)))
                .forEach(run -> {
                    double[] unit = design.unit(run.unit());
                    double[] key = DoubleStream.concat(
                                    DoubleStream.of(unit.length == width ? 0 : run.unit()),
                                    within.stream().mapToDouble(j -> unit[run.start() + j]))
                            .toArray();
                    series.computeIfAbsent(key, unused -> new ArrayList<>()).add(run);
                });
        return series.values();
    }

    private double value(Design design, UnitRuns.Run run) {
        return design.unit(run.unit())[run.start() + factor];
    }

    @Override
    public Design nudged(Design design, Space space) {
        List<double[]> units = design.units().stream().map(double[]::clone).toList();
        for (List<UnitRuns.Run> series : series(design)) {
            double[] values =
                    series.stream().mapToDouble(run -> value(design, run)).toArray();
            double[] distinct = repeats ? Arrays.stream(values).distinct().toArray() : values;
            double[] spread = spread(distinct, space.factor(factor));
            for (int k = 0; k < values.length; k++) {
                UnitRuns.Run run = series.get(k);
                units.get(run.unit())[run.start() + factor] =
                        spread[repeats ? Arrays.binarySearch(distinct, values[k]) : k];
            }
        }
        return Design.exact(units, design.counts());
    }

    /**
     * The nearest ascending values that are far enough apart. With k gaps taken off the kth they need only ascend, so this is
     * isotonic regression, by pooling adjacent violators. On levels, each value then takes the nearest that is far enough on.
     */
    private double[] spread(double[] values, Factor range) {
        int count = values.length;
        double[] means = new double[count];
        int[] sizes = new int[count];
        int pools = 0;
        for (int k = 0; k < count; k++) {
            means[pools] = values[k] - k * least;
            sizes[pools++] = 1;
            for (; pools > 1 && means[pools - 2] > means[pools - 1]; pools--) {
                int size = sizes[pools - 2] + sizes[pools - 1];
                means[pools - 2] += (means[pools - 1] - means[pools - 2]) * sizes[pools - 1] / size;
                sizes[pools - 2] = size;
            }
        }
        double[] spread = new double[count];
        for (int pool = 0, k = 0; pool < pools; pool++) {
            double mean = Math.max(range.lower(), Math.min(range.upper() - (count - 1) * least, means[pool]));
            for (int end = k + sizes[pool]; k < end; k++) {
                double value =
                        sizes[pool] == 1 && mean == means[pool] ? values[k] : Math.min(range.upper(), mean + k * least);
                spread[k] = range.isContinuous()
                        ? value
                        : onLevel(value, k == 0 ? Double.NEGATIVE_INFINITY : spread[k - 1], range);
            }
        }
        return spread;
    }

    private double onLevel(double value, double before, Factor range) {
        int level = range.nearestLevel(value);
        while (level + 1 < range.levelCount() && range.level(level) - before < least * (1 - ROUNDING)) {
            level++;
        }
        return range.level(level);
    }
}
