package dev.kiefer.integration.audit.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** A rule that is not linear: {@code distinct} or {@code spacing}. */
record Restriction(Entry stated, List<String> factors) {
    String rule() {
        return "'" + stated.type() + " (";
    }

    /** Whether it allows an exact design of so many units. */
    boolean allows(Design design, double size) {
        List<double[]> runs = new ArrayList<>();
        for (int i = 0; i < design.size(); i++) {
            Collections.nCopies(
                            (int) Math.round(size * design.weights().get(i)),
                            design.units().get(i))
                    .forEach(unit -> runs.addAll(Arrays.asList(unit)));
        }
        if (stated.type().equals("distinct")) {
            return runs.stream()
                            .map(run -> setting(run, "of", factors))
                            .distinct()
                            .count()
                    <= stated.get("most").number();
        }
        return design.units().get(0).length == 1
                ? isSpaced(runs)
                : design.units().stream().map(Arrays::asList).allMatch(this::isSpaced);
    }

    private List<Double> setting(double[] run, String key, List<String> fallback) {
        return stated.get(key, fallback).texts().stream()
                .map(name -> run[factors.indexOf(name)] + 0.0)
                .toList();
    }

    private boolean isSpaced(List<double[]> runs) {
        int factor = factors.indexOf(stated.get("of").text());
        double least = stated.get("least").number() * (1 - 1e-9);
        boolean repeats = stated.get("repeats", false).text().equals("true");
        for (List<double[]> series : runs.stream()
                .collect(Collectors.groupingBy(run -> setting(run, "within", List.of())))
                .values()) {
            double[] values =
                    series.stream().mapToDouble(run -> run[factor]).sorted().toArray();
            for (int k = 1; k < values.length; k++) {
                double gap = values[k] - values[k - 1];
                if (gap < least && !(repeats && gap == 0)) {
                    return false;
                }
            }
        }
        return true;
    }
}
