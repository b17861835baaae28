package dev.kiefer.report.internal.figure;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.engine.FitResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Merges runs, since single successes and failures show nothing beside a curve. */
final class Pooling {
    private Pooling() {}

    static boolean areBinary(List<FitResult.Run> runs) {
        return runs.stream()
                .flatMapToDouble(run -> Arrays.stream(run.observed()))
                .allMatch(value -> value == 0 || value == 1);
    }

    /** One run for each setting if every result is zero or one; otherwise the runs themselves. */
    static List<FitResult.Run> ifBinary(List<FitResult.Run> runs) {
        return areBinary(runs) ? bySetting(runs) : runs;
    }

    static List<FitResult.Run> bySetting(List<FitResult.Run> runs) {
        Map<double[], List<FitResult.Run>> groups = new TreeMap<>(Arrays::compare);
        runs.forEach(run ->
                groups.computeIfAbsent(run.point(), point -> new ArrayList<>()).add(run));
        return groups.values().stream().map(Pooling::pool).toList();
    }

    /** The weighted means of some runs, at the setting of the first. */
    static FitResult.Run pool(List<FitResult.Run> runs) {
        double total = runs.stream().mapToDouble(FitResult.Run::weight).sum();
        double[] observed = new double[runs.get(0).observed().length];
        double[] fitted = new double[observed.length];
        for (FitResult.Run run : runs) {
            Columns.addScaled(observed, run.weight() / total, run.observed(), observed.length);
            Columns.addScaled(fitted, run.weight() / total, run.fitted(), fitted.length);
        }
        return new FitResult.Run(runs.get(0).point(), observed, fitted, total);
    }
}
