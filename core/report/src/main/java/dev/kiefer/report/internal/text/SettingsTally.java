package dev.kiefer.report.internal.text;

import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.Study;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An exact design in brief, with a row for each factor: the settings that it uses, and how often. */
public final class SettingsTally {
    /** A factor with more settings is described by their range. */
    private static final int MOST_LISTED = 8;

    private SettingsTally() {}

    public static TextTable of(Study study, Design design) {
        List<double[]> points = IntStream.range(0, design.size())
                .boxed()
                .flatMap(i -> Collections.nCopies(design.count(i), design.unit(i)).stream())
                .flatMap(unit -> study.region().points(unit).stream())
                .toList();
        TextTable table = TextTable.of(
                "factor",
                "settings, with the number of " + (study.unit().isChoiceSet() ? "alternatives" : "runs") + " at each");
        for (int j = 0; j < study.region().factors().size(); j++) {
            int index = j;
            Factor factor = study.region().factors().get(j);
            List<double[]> sorted = points.stream()
                    .sorted(Comparator.comparingDouble(point -> point[index]))
                    .toList();
            Map<String, Integer> counts = new LinkedHashMap<>();
            SupportTable.settings(study, sorted, j).forEach(setting -> counts.merge(setting, 1, Integer::sum));
            table.add(study.label(factor), inWords(counts, factor.isCategorical()));
        }
        return table;
    }

    private static String inWords(Map<String, Integer> counts, boolean areCategories) {
        List<String> settings = List.copyOf(counts.keySet());
        return settings.size() > MOST_LISTED && !areCategories
                ? settings.size() + " settings from " + settings.get(0) + " to " + settings.get(settings.size() - 1)
                : settings.stream()
                        .map(setting -> setting + " (" + counts.get(setting) + ")")
                        .collect(Collectors.joining(", "));
    }
}
