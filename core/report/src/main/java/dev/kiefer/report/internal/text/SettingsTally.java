package dev.kiefer.report.internal.text;

import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.Study;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An exact design in brief, with a row for each factor: the settings that it uses, and how often. */
public final class SettingsTally {
    /** A factor with more settings is described by their range. */
    private static final int MOST_LISTED = 8;

    /** Continuous settings within this share of the range that is used are counted together. */
    private static final double NEAR = 0.04;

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
            table.add(study.label(factor), inWords(groups(study, sorted, j), factor.isCategorical()));
        }
        return table;
    }

    /** The text of a factor in runs that are sorted by it, parted where it changes; or if it is continuous, where it jumps. */
    private static List<List<String>> groups(Study study, List<double[]> sorted, int index) {
        List<String> texts = SupportTable.settings(study, sorted, index);
        double near = study.region().factors().get(index).isContinuous()
                ? NEAR * (sorted.get(sorted.size() - 1)[index] - sorted.get(0)[index])
                : 0;
        List<List<String>> groups = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= texts.size(); end++) {
            if (end == texts.size()
                    || (!texts.get(end).equals(texts.get(end - 1))
                            && sorted.get(end)[index] - sorted.get(start)[index] > near)) {
                groups.add(texts.subList(start, end));
                start = end;
            }
        }
        return groups;
    }

    private static String inWords(List<List<String>> groups, boolean areCategories) {
        List<String> all = groups.stream().flatMap(List::stream).toList();
        return groups.size() > MOST_LISTED && !areCategories
                ? all.stream().distinct().count() + " settings from " + span(all)
                : groups.stream()
                        .map(group -> span(group) + "\u00a0(" + group.size() + ")")
                        .collect(Collectors.joining(", "));
    }

    private static String span(List<String> settings) {
        String last = settings.get(settings.size() - 1);
        return settings.get(0).equals(last) ? last : settings.get(0) + " to " + last;
    }
}
