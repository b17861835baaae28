package dev.kiefer.integration.audit.oracle;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** The units of an experiment: runs, blocks or choice sets. Each is an array of runs. */
final class Units {
    final Region region;
    final int runs;

    private final boolean distinct;
    private final List<Integer> wholePlot;

    Units(Region region, Entry model) {
        this.region = region;
        distinct = model.has("alternatives");
        runs = (int) model.get(distinct ? "alternatives" : "block-size", 1).number();
        wholePlot = model.get("whole-plot", List.of()).texts().stream()
                .map(region.names::indexOf)
                .toList();
    }

    boolean contains(double[][] unit) {
        return unit.length == runs && Arrays.stream(unit).allMatch(region::contains) && fits(unit);
    }

    private boolean fits(double[][] unit) {
        for (int a = 1; a < runs; a++) {
            for (int b = 0; b < a; b++) {
                if (distinct && Arrays.equals(unit[a], unit[b])) {
                    return false;
                }
            }
            for (int j : wholePlot) {
                if (unit[a][j] != unit[0][j]) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Every unit, or none if they are too many to list. */
    List<double[][]> all() {
        return runs > 1
                ? List.of()
                : region.all(20_000).stream().map(run -> new double[][] {run}).toList();
    }

    double[][] any(SplittableRandom random) {
        while (true) {
            double[][] unit = new double[runs][];
            Arrays.setAll(unit, run -> region.any(random));
            if (completed(unit, 0)) {
                return unit;
            }
        }
    }

    /** A unit with one run moved. */
    double[][] near(double[][] from, double radius, SplittableRandom random) {
        double[][] unit = from.clone();
        int moved = random.nextInt(runs);
        unit[moved] = region.near(from[moved], radius, random);
        return completed(unit, moved) ? unit : from;
    }

    /** A unit in which some run has some settings, or the same unit if that is not allowed. */
    double[][] with(double[][] from, Map<Integer, Double> settings, SplittableRandom random) {
        double[][] unit = from.clone();
        int moved = random.nextInt(runs);
        settings.forEach((factor, value) -> unit[moved] = Vectors.with(unit[moved], factor, value));
        unit[moved] = region.admits(unit[moved]) ? unit[moved] : region.filled(unit[moved], random);
        return region.contains(unit[moved]) && region.admits(unit[moved]) && completed(unit, moved) ? unit : from;
    }

    /** Gives every run the whole-plot settings of one, and says whether the unit is then allowed. */
    private boolean completed(double[][] unit, int leader) {
        for (int j : wholePlot) {
            Arrays.setAll(unit, run -> Vectors.with(unit[run], j, unit[leader][j]));
        }
        return fits(unit) && (wholePlot.isEmpty() || Arrays.stream(unit).allMatch(region::admits));
    }

    double distance(double[][] a, double[][] b) {
        double distance = 0;
        for (int run = 0; run < runs; run++) {
            distance = Math.max(distance, region.distance(a[run], b[run]));
        }
        return distance;
    }
}
