package dev.kiefer.cli.command;

import java.util.ArrayList;
import java.util.List;

/** The names that each kind of report may give its plots, so that their files can be checked before the work. */
final class PlotNames {
    static final List<String> DESIGN = List.of(
            "response",
            "sensitivity",
            "induced-region",
            "projections",
            "projections-1",
            "shares",
            "blocks",
            "sets",
            "choices",
            "efficiency",
            "prediction-variance",
            "correlations");
    static final List<String> ASSESSMENT = withDesign("efficiency-trend");
    static final List<String> SWEEP = List.of("responses", "paths", "settings", "weights");
    static final List<String> FIT = List.of("fit", "profiles", "surface", "residuals", "agreement");
    static final List<String> POWER = List.of("power");

    private PlotNames() {}

    private static List<String> withDesign(String name) {
        List<String> names = new ArrayList<>(DESIGN);
        names.add(name);
        return List.copyOf(names);
    }
}
