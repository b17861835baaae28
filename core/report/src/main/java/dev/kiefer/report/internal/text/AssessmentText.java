package dev.kiefer.report.internal.text;

import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** An assessment in words for an experimenter. The report is made of the same sentences and tables. */
public final class AssessmentText {
    private AssessmentText() {}

    public static String of(Assessment result) {
        StringBuilder text = new StringBuilder();
        answer(result).forEach(paragraph -> text.append(Prose.paragraph(paragraph)));
        for (AssessmentTables.Section section : AssessmentTables.of(result)) {
            text.append('\n')
                    .append(Prose.paragraph(section.introduction()))
                    .append(section.table().text());
        }
        result.findings().forEach(finding -> text.append('\n').append(DesignText.finding(finding)));
        return text.append('\n').append(Prose.paragraph(values(result))).toString();
    }

    /** What a design is called within a sentence. */
    public static String name(Plan plan) {
        if (plan instanceof Plan.Optimum) {
            return "the optimal design";
        } else if (plan instanceof Plan.Standard standard) {
            return standard.title();
        }
        return plan instanceof Plan.Regression ? "the design for ordinary regression" : label(plan);
    }

    /** What a design is called in a heading or a key: a file goes without its folder. */
    public static String label(Plan plan) {
        return plan.name().replaceFirst("(?s).*[/\\\\](?=.)", "");
    }

    /** The same, but unlike that of any other design of the assessment. */
    public static String label(Assessment result, Assessment.Scored scored) {
        List<Assessment.Scored> namesakes = result.compared().stream()
                .filter(other -> label(other.plan()).equals(label(scored.plan())))
                .toList();
        if (namesakes.size() == 1) {
            return label(scored.plan());
        }
        long paths = namesakes.stream().map(other -> other.plan().name()).distinct().count();
        return paths == namesakes.size()
                ? scored.plan().name()
                : label(scored.plan()) + " (" + (namesakes.indexOf(scored) + 1) + ")";
    }

    /** The answer, most important sentence first. */
    public static List<String> answer(Assessment result) {
        List<String> paragraphs = new ArrayList<>(List.of(verdict(result)));
        paragraphs.addAll(RulesText.verdict(result.rules()));
        for (Assessment.Scored scored : List.of(result.design(), result.rival())) {
            if (!scored.inestimable().isEmpty()
                    && !(scored.plan() instanceof Plan.Optimum && scored.equals(result.rival()))) {
                paragraphs.add((scored.equals(result.design()) ? "It" : subject(scored.plan())) + " cannot estimate "
                        + Prose.list(scored.inestimable()) + " separately from the other terms"
                        + (Double.isFinite(scored.value())
                                        && result.efficiency() > 0
                                        && Double.isFinite(result.efficiency())
                                ? ", but it can estimate what the criterion asks for."
                                : "."));
            }
        }
        cost(result).ifPresent(paragraphs::add);
        result.distribution()
                .filter(distribution -> distribution.max() > 0 && Double.isFinite(distribution.min()))
                .ifPresent(distribution -> paragraphs.add(spread(distribution, result)));
        result.regressionEfficiency()
                .ifPresent(efficiency ->
                        paragraphs.add("For comparison, the design that ordinary regression would choose is "
                                + percent(efficiency) + " efficient."));
        if (result.stoppedEarly()) {
            paragraphs.add(
                    "The work was stopped early, so any design that was searched for is only the best found so far.");
        }
        return paragraphs;
    }

    private static String verdict(Assessment result) {
        String design = subject(result.design().plan()) + size(result.study(), result.design());
        String rival = name(result.rival().plan()) + size(result.study(), result.rival());
        if (result.efficiency() == 0) {
            return design + " has efficiency 0: it "
                    + (result.design().inestimable().isEmpty() ? "gives no information on" : "cannot estimate")
                    + " what the " + result.study().criterionName() + " criterion asks for.";
        }
        if (Double.isInfinite(result.efficiency())) {
            return design + " is infinitely better than " + rival
                    + ", which cannot estimate what the criterion asks for.";
        }
        String noun = hasAbsentRuns(result) ? result.study().unit().name() : "run";
        return design + " is "
                + (result.efficiency() < 1.5
                        ? percent(result.efficiency())
                        : Numbers.significant(result.efficiency(), 3) + " times")
                + " as efficient as " + rival + ", " + (result.study().hasFreeRuns() ? "in all" : noun + " for " + noun)
                + ", by the "
                + result.study().criterionName() + " criterion.";
    }

    private static boolean hasAbsentRuns(Assessment result) {
        UnitShape shape = result.study().unit();
        return Stream.of(result.design(), result.rival())
                .flatMap(scored -> scored.design().units().stream())
                .anyMatch(unit -> shape.sizeOf(unit) < shape.size());
    }

    private static Optional<String> cost(Assessment result) {
        double efficiency = result.efficiency();
        String noun =
                result.study().unit().runsPerUnit() == result.study().unit().size()
                        ? "run"
                        : result.study().unit().name();
        if (!(efficiency > 0 && Double.isFinite(efficiency)) || Math.abs(efficiency - 1) < 5e-4) {
            return Optional.empty();
        }
        if (efficiency > 1) {
            return Optional.of(subject(result.rival().plan()) + " would need " + percent(efficiency - 1) + " more "
                    + noun + "s to match it."
                    + (result.rival().plan() instanceof Plan.Optimum
                            ? " A design can beat the optimum if it is not held to the same number of runs, settings or rules."
                            : ""));
        }
        long extra = result.extraRuns().orElse(0);
        return Optional.of("For the same precision it needs "
                + (efficiency > 0.1
                        ? percent(result.extraShare()) + " more " + noun + "s"
                        : Numbers.significant(1 / efficiency, 3) + " times as many " + noun + "s")
                + (extra > 0
                        ? ": about " + extra + " on top of its "
                                + result.design().runs()
                                + (result.study().unit().runsPerUnit() > 1
                                        ? ", to fill whole "
                                                + result.study().unit().name() + "s."
                                        : ".")
                        : "."));
    }

    private static String spread(Assessment.Distribution distribution, Assessment result) {
        DoubleFunction<String> shown =
                distribution.max() < 1.5 ? AssessmentText::percent : ratio -> Numbers.significant(ratio, 3);
        return "Over " + Prose.count(distribution.draws(), "draw") + " from the prior, its efficiency against "
                + yardstick(result) + " has a median of "
                + shown.apply(distribution.median()) + " and runs from " + shown.apply(distribution.min()) + " to "
                + shown.apply(distribution.max()) + "."
                + (distribution.isAgainstLocalOptima()
                        ? ""
                        : " It is the better design in " + percent(distribution.shareAboveOne()) + " of the draws.");
    }

    /** What the efficiency at each draw is measured against. */
    public static String yardstick(Assessment result) {
        return result.distribution()
                        .filter(Assessment.Distribution::isAgainstLocalOptima)
                        .isPresent()
                ? "the best design for each draw"
                : name(result.rival().plan());
    }

    /** The criterion's values, and how sure the optimum is. */
    public static String values(Assessment result) {
        return CriterionText.label(result.study()) + ": " + value(result.design()) + ", against " + value(result.rival()) + " for "
                + name(result.rival().plan()) + "."
                + result.certificate()
                        .map(certificate -> " That design is certified to be "
                                + Prose.efficient(DesignText.shownBound(result.study(), certificate)) + ".")
                        .orElse("");
    }

    private static String value(Assessment.Scored scored) {
        OptionalDouble error = scored.valueError();
        return !Double.isFinite(scored.value())
                ? "none"
                : Numbers.significant(scored.value(), 7)
                        + (error.isPresent()
                                ? " (standard error " + Numbers.significant(error.getAsDouble(), 2) + ")"
                                : "");
    }

    private static String subject(Plan plan) {
        return plan instanceof Plan.Tabled || plan instanceof Plan.Proportions || plan instanceof Plan.Given
                ? "The design in " + name(plan)
                : "T" + name(plan).substring(1);
    }

    private static String size(Study study, Assessment.Scored scored) {
        return scored.design().isExact()
                ? " (" + Prose.count(scored.design().total(), study.unit().name()) + ")"
                : "";
    }

    /** A tiny efficiency is not shown as zero, which would say that the design is singular. */
    static String percent(double share) {
        return share > 0 && share < 0.001
                ? Numbers.significant(100 * share, 2) + "%"
                : Double.isFinite(share) ? Numbers.percent(share) : "infinity";
    }
}
