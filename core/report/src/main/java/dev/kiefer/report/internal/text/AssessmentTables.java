package dev.kiefer.report.internal.text;

import dev.kiefer.api.region.Peak;
import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.Precision;
import dev.kiefer.engine.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The tables of an assessment, for the terminal and the report: the designs side by side, and where one more unit would help. */
public final class AssessmentTables {
    /** A peak of the sensitivity below this is within the loosest tolerance of a certificate. */
    private static final double WORTH_ADDING = 1.002;

    /** A table under the sentence that introduces it. */
    public record Section(String introduction, TextTable table) {
        String text() {
            return "\n" + Prose.paragraph(introduction) + table.text();
        }
    }

    private AssessmentTables() {}

    /** The size, efficiency and targets of each design. There is none if the opening sentences have said it all. */
    public static Optional<Section> sideBySide(Assessment result) {
        Study study = result.study();
        List<Assessment.Scored> designs = result.compared();
        if (designs.size() == 1
                || (result.designs().size() == 1 && result.design().targets().isEmpty())) {
            return Optional.empty();
        }
        TextTable table = new TextTable(Stream.concat(
                        Stream.of(""), designs.stream().map(scored -> AssessmentText.label(result, scored)))
                .toList());
        addRow(table, designs, study.unit().isChoiceSet() ? "sets" : "runs", scored -> Integer.toString(scored.runs()));
        addRow(table, designs, "efficiency", scored -> SpreadText.percent(scored.efficiency()));
        if (CriterionText.isMaximin(study)) {
            addRow(table, designs, "worst-case efficiency", scored -> AssessmentText.value(study, scored));
        }
        if (result.distribution().isPresent()) {
            addRow(table, designs, "median over the draws", spread(Assessment.Distribution::median));
            addRow(table, designs, "lowest of the draws", spread(Assessment.Distribution::min));
        }
        List<Precision> targets = PrecisionText.shown(study, result.design().targets());
        for (int t = 0; t < targets.size(); t++) {
            int index = t;
            addRow(
                    table,
                    designs,
                    (study.models().size() > 1 ? targets.get(t).model().name() + ": " : "")
                            + PrecisionText.heading(targets.get(t)),
                    scored -> PrecisionText.plusMinus(PrecisionText.shown(study, scored.targets())
                            .get(index)
                            .margin()));
        }
        return Optional.of(new Section(introduction(result), table));
    }

    private static String introduction(Assessment result) {
        Study study = result.study();
        List<String> sentences = new ArrayList<>();
        result.distribution()
                .ifPresent(spread -> sentences.add("At each of " + SpreadText.draws(study, spread)
                        + ", the efficiency is measured against " + AssessmentText.yardstick(result) + "."));
        // With one design, the opening has explained the margins.
        PrecisionText.assumptions(
                        study,
                        result.compared().stream()
                                .flatMap(scored -> PrecisionText.shown(study, scored.targets()).stream())
                                .toList())
                .filter(any -> result.designs().size() > 1)
                .ifPresent(sentences::add);
        sentences.add("Side by side:");
        return String.join(" ", sentences);
    }

    private static Function<Assessment.Scored, String> spread(ToDoubleFunction<Assessment.Distribution> number) {
        return scored -> scored.distribution()
                .map(spread -> SpreadText.percent(number.applyAsDouble(spread)))
                .orElse("-");
    }

    private static void addRow(
            TextTable table, List<Assessment.Scored> designs, String name, Function<Assessment.Scored, String> cell) {
        table.add(Stream.concat(Stream.of(name), designs.stream().map(cell)).toList());
    }

    /** Those for the first design. */
    public static Optional<Section> additions(Assessment result) {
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
        return Optional.of(new Section(
                "Where one more " + unit + " would help "
                        + (result.designs().size() > 1 ? AssessmentText.name(result, result.design()) + " " : "")
                        + "most:",
                table));
    }
}
