package dev.kiefer.report.internal.figure;

import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Sweep;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Follows each support point of a sweep from step to step, by joining it to the nearest point of the step before. */
final class Paths {
    /** A point that jumps further than this share of the window is a new point. */
    private static final double FURTHEST = 0.55;

    /** A unit at one step. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Stop(double at, double[] unit, double weight) {}

    private record Join(int path, int unit, double distance) {}

    private Paths() {}

    /** The paths in order of first appearance; each has a stop at one or more neighbouring steps. */
    static List<List<Stop>> of(List<Sweep.Step> steps, View view) {
        List<List<Stop>> paths = new ArrayList<>();
        List<List<Stop>> open = List.of();
        for (Sweep.Step step : steps) {
            Design design = step.result().design();
            List<Join> joins = new ArrayList<>();
            for (int path = 0; path < open.size(); path++) {
                double[] last = open.get(path).get(open.get(path).size() - 1).unit();
                for (int unit = 0; unit < design.size(); unit++) {
                    joins.add(new Join(path, unit, distance(view, last, design.unit(unit))));
                }
            }
            joins.sort(Comparator.comparingDouble(Join::distance));
            Map<Integer, Integer> pathOfUnit = new HashMap<>();
            for (Join join : joins) {
                if (join.distance() <= FURTHEST
                        && !pathOfUnit.containsKey(join.unit())
                        && !pathOfUnit.containsValue(join.path())) {
                    pathOfUnit.put(join.unit(), join.path());
                }
            }
            List<List<Stop>> continued = new ArrayList<>();
            for (int unit = 0; unit < design.size(); unit++) {
                Integer earlier = pathOfUnit.get(unit);
                List<Stop> path = earlier == null ? new ArrayList<>() : open.get(earlier);
                if (earlier == null) {
                    paths.add(path);
                }
                path.add(new Stop(step.at(), design.unit(unit), design.weight(unit)));
                continued.add(path);
            }
            open = continued;
        }
        return paths;
    }

    private static double distance(View view, double[] from, double[] to) {
        double sum = 0;
        for (int j = 0; j < from.length; j++) {
            Window window = view.window(j % view.region().factors().size());
            if (Double.isNaN(from[j]) != Double.isNaN(to[j])) {
                // Units of different sizes are never the same point.
                return Double.POSITIVE_INFINITY;
            }
            if (from[j] != to[j] && !Double.isNaN(to[j])) {
                sum += window.factor().isCategorical()
                        ? 1
                        : Math.pow((from[j] - to[j]) / (window.upper() - window.lower()), 2);
            }
        }
        return Math.sqrt(sum);
    }
}
