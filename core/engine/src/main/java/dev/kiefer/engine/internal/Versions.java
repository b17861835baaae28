package dev.kiefer.engine.internal;

import dev.kiefer.api.Table;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Choice sets parted into questionnaires.
 *
 * @param parts for each version, the indices in the design of its sets
 */
public record Versions(Design design, List<int[]> parts) {

    /** The versions that a study asks for, unless the design cannot be parted so. They do not depend on the seed. */
    public static Optional<Versions> of(Study study, Design design) {
        int count = study.versions().orElse(0);
        if (count == 0
                || !design.isExact()
                || design.total() % count != 0
                || Arrays.stream(design.counts()).anyMatch(times -> times > count)) {
            return Optional.empty();
        }
        SetProfiles profiles = new SetProfiles(study, design);
        double[][] vectors = profiles.vectors();
        VersionSearch search = new VersionSearch(vectors, indices(design), count);
        boolean canEstimate = design.total() / count * study.first().model().rank() >= profiles.size();
        new VersionLoss(profiles.size()).minimise(search, vectors[0].length, canEstimate);
        return Optional.of(new Versions(design, search.parts()));
    }

    /** The whole design as one questionnaire. */
    public static Versions single(Design design) {
        return new Versions(design, List.of(indices(design)));
    }

    /** The versions of a plan's design: those of its run sheet if that has any, or else those that the study asks for. */
    public static Optional<Versions> of(Study study, Plan plan, Design design) {
        return (plan instanceof Plan.Tabled tabled ? in(tabled.table(), study) : Optional.<Versions>empty())
                .or(() -> of(study, design));
    }

    /** The versions that a run sheet has, if it has that column and is not the answers of several people to each. */
    private static Optional<Versions> in(Table sheet, Study study) {
        DesignTables tables = DesignTables.of(study);
        OptionalInt column = tables.find(sheet, "version");
        if (column.isEmpty()
                || !study.unit().isChoiceSet()
                || Stream.of("respondent", "count", "weight")
                        .anyMatch(name -> tables.find(sheet, name).isPresent())) {
            return Optional.empty();
        }
        List<double[]> points = tables.points(sheet);
        List<double[]> sets = new ArrayList<>();
        Map<String, IntStream.Builder> parts = new LinkedHashMap<>();
        String version = "";
        for (List<Integer> rows : tables.groups(sheet)) {
            version = sheet.isMissing(rows.get(0), column.getAsInt())
                    ? version
                    : sheet.text(rows.get(0), column.getAsInt());
            parts.computeIfAbsent(version, label -> IntStream.builder()).add(sets.size());
            sets.add(rows.stream()
                    .map(points::get)
                    .filter(point -> !Double.isNaN(point[0]))
                    .sorted(Arrays::compare)
                    .flatMapToDouble(Arrays::stream)
                    .toArray());
        }
        return Optional.of(new Versions(
                Design.exact(sets, sets.stream().mapToInt(set -> 1).toArray()),
                parts.values().stream().map(part -> part.build().toArray()).toList()));
    }

    /** The index of each unit of a design, as often as it is used. */
    public static int[] indices(Design design) {
        return IntStream.range(0, design.size())
                .flatMap(unit -> IntStream.range(0, design.isExact() ? design.count(unit) : 1)
                        .map(copy -> unit))
                .toArray();
    }

    /** The sets that so many respondents answer between them, when they are given the versions in turn. */
    public Design answeredBy(int respondents) {
        Map<double[], Integer> answers = new TreeMap<>(Arrays::compare);
        for (int version = 0; version < Math.min(respondents, parts.size()); version++) {
            for (int set : parts.get(version)) {
                answers.merge(design.unit(set), (respondents - version - 1) / parts.size() + 1, Integer::sum);
            }
        }
        return Design.exact(
                List.copyOf(answers.keySet()),
                answers.values().stream().mapToInt(Integer::intValue).toArray());
    }

    /** The most sets that one respondent answers. */
    public int length() {
        return parts.stream().mapToInt(part -> part.length).max().orElseThrow();
    }

    /** How alike the versions are, if there are several. */
    public Optional<Finding> likeness(Study study) {
        if (parts.size() == 1) {
            return Optional.empty();
        }
        SetProfiles profiles = new SetProfiles(study, design);
        DoubleSummaryStatistics efficiencies =
                parts.stream().mapToDouble(profiles::efficiency).summaryStatistics();
        boolean areSmall = efficiencies.getMax() == 0;
        DoubleSummaryStatistics range =
                areSmall ? parts.stream().mapToDouble(profiles::information).summaryStatistics() : efficiencies;
        String measure = areSmall ? "information" : "efficiency";
        return Optional.of(Finding.of(
                "versions",
                "How alike the " + parts.size() + " versions are ("
                        + (areSmall
                                ? "each is too short to estimate the model alone, so its information for each set is compared with the whole survey's"
                                : "efficiency is that of one version alone, set for set, against the whole survey")
                        + ")",
                List.of("lowest " + measure, "highest " + measure, "largest difference in a level's count"),
                new double[] {range.getMin(), range.getMax(), profiles.largestDifference(parts)}));
    }
}
