package dev.kiefer.report.internal.text;

import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.Sweep;
import dev.kiefer.formats.internal.output.Numerals;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A sweep in words for an experimenter. The report is made of the same sentences and tables. */
public final class SweepText {
    private SweepText() {}

    public static String of(Sweep sweep) {
        StringBuilder text = new StringBuilder();
        answer(sweep).forEach(paragraph -> text.append(Prose.paragraph(paragraph)));
        text.append('\n').append(summary(sweep).text());
        for (Sweep.Step step : sweep.steps()) {
            text.append('\n')
                    .append(Prose.paragraph("At " + at(sweep, step) + ":"))
                    .append(DesignText.table(
                                    step.result().study(), step.result().design())
                            .text());
        }
        return text.toString();
    }

    public static String at(Sweep sweep, Sweep.Step step) {
        return sweep.constant() + " = " + Numerals.exact(step.at());
    }

    /** How the design changes, and how sure each step is. */
    public static List<String> answer(Sweep sweep) {
        List<Sweep.Step> steps = sweep.steps();
        Sweep.Step first = steps.get(0);
        List<String> changes = IntStream.range(1, steps.size())
                .filter(i -> steps.get(i).result().design().size()
                        != steps.get(i - 1).result().design().size())
                .mapToObj(i -> steps.get(i).result().design().size() + " from " + at(sweep, steps.get(i)))
                .toList();
        double least = steps.stream()
                .mapToDouble(step -> DesignText.shownBound(step.result()))
                .min()
                .orElseThrow();
        String range = steps.size() == 1
                ? "At " + at(sweep, first)
                : "As " + sweep.constant() + " goes from " + Numerals.exact(first.at()) + " to "
                        + Numerals.exact(steps.get(steps.size() - 1).at());
        String course = changes.isEmpty()
                ? (steps.size() > 1 ? " throughout." : ".")
                : " at first"
                        + (changes.size() > 5
                                ? ", and the number changes " + changes.size() + " times."
                                : ", then " + Prose.list(changes) + ".");
        List<String> paragraphs = new ArrayList<>(List.of(
                range
                        + (steps.stream().allMatch(step -> DesignText.isOptimal(step.result()))
                                ? ", the optimal design has "
                                : ", the best design found has ")
                        + Prose.count(
                                first.result().design().size(),
                                noun(first.result().study()))
                        + course,
                "It was found for the " + first.result().study().criterionName() + " criterion at "
                        + Prose.count(steps.size(), "value") + " of " + sweep.constant() + ".",
                "Every step is certified to be " + Prose.efficient(least) + "."));
        if (sweep.stoppedEarly()) {
            paragraphs.add(
                    "The sweep was stopped early: its designs may not be optimal, and any later steps are missing.");
        }
        return paragraphs;
    }

    /** A row for each step. */
    public static TextTable summary(Sweep sweep) {
        TextTable table = TextTable.of(
                sweep.constant(),
                noun(sweep.steps().get(0).result().study()) + "s",
                CriterionText.measure(sweep.steps().get(0).result().study()),
                "efficiency at least");
        List<String> values = Numbers.levels(
                sweep.steps().stream().mapToDouble(Sweep.Step::at).toArray());
        for (int i = 0; i < values.size(); i++) {
            DesignResult result = sweep.steps().get(i).result();
            table.add(
                    values.get(i),
                    Integer.toString(result.design().size()),
                    Numbers.significant(result.value(), 7),
                    Numbers.percentAtLeast(DesignText.shownBound(result)));
        }
        return table;
    }

    private static String noun(Study study) {
        return study.unit().size() == 1
                ? "setting"
                : "different " + study.unit().name();
    }
}
