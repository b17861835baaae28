package dev.kiefer.report.internal.text;

import dev.kiefer.api.region.Peak;
import dev.kiefer.engine.Assessment;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The tables of an assessment, for the terminal and the report: the standard errors, and where one more unit would help. */
public final class AssessmentTables {
    /** A peak of the sensitivity below this is within the loosest tolerance of a certificate. */
    private static final double WORTH_ADDING = 1.002;

    /** A table under the sentence that introduces it. */
    public record Section(String introduction, TextTable table) {}

    private AssessmentTables() {}

    public static List<Section> of(Assessment result) {
        return Stream.of(summary(result), standardErrors(result), additions(result))
                .flatMap(Optional::stream)
                .toList();
    }

    /** An empty table with a column for each design. */
    static TextTable sideBySide(Assessment result, String corner) {
        return new TextTable(Stream.concat(
                        Stream.of(corner),
                        result.compared().stream().map(scored -> AssessmentText.label(result, scored)))
                .toList());
    }

    private static void addRow(TextTable table, Assessment result, String name, Function<Assessment.Scored, String> cell) {
        table.add(Stream.concat(Stream.of(name), result.compared().stream().map(cell))
                .toList());
    }

    private static Optional<Section> summary(Assessment result) {
        if (result.designs().size() == 1) {
            return Optional.empty();
        }
        TextTable table = sideBySide(result, "");
        addRow(table, result, "runs", scored -> Integer.toString(scored.runs()));
        addRow(table, result, "efficiency", scored -> AssessmentText.percent(scored.efficiency()));
        return Optional.of(new Section("Side by side:", table));
    }

    private static Optional<Section> standardErrors(Assessment result) {
        if (result.designs().stream().allMatch(scored -> scored.standardErrors().isEmpty())) {
            return Optional.empty();
        }
        TextTable table = new TextTable(Stream.concat(
                        Stream.of("parameter"),
                        result.compared().stream()
                                .map(scored -> AssessmentText.label(result, scored) + " (n = " + scored.runs() + ")"))
                .toList());
        result.compared().stream()
                .flatMap(scored -> scored.standardErrors().keySet().stream())
                .distinct()
                .forEach(name -> addRow(table, result, name, scored -> error(scored, name)));
        return Optional.of(new Section(
                "Standard errors to expect"
                        + (result.study().existing().isEmpty() ? "" : ", with the runs already made")
                        + (result.distribution().isPresent() ? " (medians over the prior):" : ":"),
                table));
    }

    private static String error(Assessment.Scored scored, String parameter) {
        Double error = scored.standardErrors().get(parameter);
        return error == null ? "-" : Numbers.significant(error, 3);
    }

    private static Optional<Section> additions(Assessment result) {
        List<Peak> peaks = result.additions().stream()
                .filter(peak -> peak.value() > WORTH_ADDING)
                .toList();
        if (peaks.isEmpty()) {
            return Optional.empty();
        }
        String unit = result.study().unit().name();
        TextTable table = TextTable.of("settings", "worth, in average " + unit + "s");
        peaks.forEach(peak -> table.add(
                result.study().region().describe(peak.unit()),
                result.sensitivity().isPresent() ? Numbers.significant(peak.value(), 3) : "adds what is missing"));
        return Optional.of(new Section("Where one more " + unit + " would help most:", table));
    }
}
