package dev.kiefer.report.internal.text;

import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** An assessment in words for an experimenter. The report is made of the same sentences and tables. */
public final class AssessmentText {
    /** Efficiencies that differ by less than this look the same as percentages. */
    private static final double TIE = 5e-4;

    private AssessmentText() {}

    public static String of(Assessment result) {
        List<DiagnosedDesign> designs = DiagnosedDesign.of(result);
        DiagnosticsText diagnostics = new DiagnosticsText(result.study(), designs);
        StringBuilder text = new StringBuilder();
        answer(result).forEach(paragraph -> text.append(Prose.paragraph(paragraph)));
        Stream.of(
                        AssessmentTables.sideBySide(result),
                        diagnostics.standardErrors(),
                        diagnostics.power(),
                        diagnostics.overview())
                .flatMap(Optional::stream)
                .forEach(section -> text.append(section.text()));
        List<String> remarks = new ArrayList<>(new AliasingText(
                        result.study(), designs.subList(0, result.designs().size()))
                .undetectable());
        remarks.addAll(diagnostics.notes());
        diagnostics.noise().filter(any -> result.design().targets().isEmpty()).ifPresent(remarks::add);
        text.append(remarks.isEmpty() ? "" : "\n");
        remarks.forEach(remark -> text.append(Prose.paragraph(remark)));
        AssessmentTables.additions(result).ifPresent(section -> text.append(section.text()));
        findings(result).forEach(finding -> text.append('\n').append(DesignText.finding(finding)));
        return text.append('\n').append(Prose.paragraph(values(result))).toString();
    }

    /** Those of the problem, and then those of each design that was asked about, under its name if there are several. */
    public static List<Finding> findings(Assessment result) {
        return result.designs().size() == 1
                ? result.findings()
                : Stream.concat(
                                result.study().findings().stream(),
                                result.designs().stream()
                                        .flatMap(scored -> scored.findings().stream()
                                                .map(finding -> new Finding(
                                                        finding.key(),
                                                        finding.title() + ", for " + name(result, scored),
                                                        finding.values()))))
                        .toList();
    }

    /** What a design is called within a sentence. */
    private static String name(Plan plan) {
        if (plan instanceof Plan.Optimum) {
            return "the optimal design";
        } else if (plan instanceof Plan.Standard standard) {
            return standard.title();
        }
        return plan instanceof Plan.Regression ? "the design for ordinary regression" : label(plan);
    }

    /** The same, but unlike that of any other design of the assessment. */
    public static String name(Assessment result, Assessment.Scored scored) {
        if (isGiven(scored.plan())) {
            return label(result, scored);
        }
        String name = name(scored.plan());
        boolean isShared = result.compared().stream()
                        .filter(other -> name(other.plan()).equals(name))
                        .count()
                > 1;
        return isShared ? name + " " + label(result, scored) : name;
    }

    /** What a design is called in a heading or a key: a file goes without its folder. */
    private static String label(Plan plan) {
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
        long paths =
                namesakes.stream().map(other -> other.plan().name()).distinct().count();
        return paths == namesakes.size()
                ? scored.plan().name()
                : label(scored.plan()) + " (" + (namesakes.indexOf(scored) + 1) + ")";
    }

    /** The answer, most important sentence first. */
    public static List<String> answer(Assessment result) {
        Study study = result.study();
        boolean isAlone = result.designs().size() == 1;
        List<String> paragraphs = new ArrayList<>(List.of(isAlone ? verdict(result) : ranking(result)));
        if (isAlone) {
            worstCase(result).ifPresent(paragraphs::add);
            paragraphs.addAll(RulesText.verdict(result.rules()));
        } else {
            result.designs()
                    .forEach(scored -> RulesText.verdict(scored.rules())
                            .forEach(verdict ->
                                    paragraphs.add(subject(result, scored) + verdict.replaceFirst("^It", ""))));
        }
        result.compared().forEach(scored -> singularity(result, scored).ifPresent(paragraphs::add));
        if (isAlone) {
            cost(result).ifPresent(paragraphs::add);
            result.distribution()
                    .filter(spread -> isWorthShowing(result, result.design()))
                    .ifPresent(spread -> paragraphs.add(SpreadText.sentence(study, spread, yardstick(result))));
            paragraphs.addAll(PrecisionText.of(study, result.design().targets()));
        }
        result.regressionEfficiency()
                .ifPresent(efficiency ->
                        paragraphs.add("For comparison, the design that ordinary regression would choose is "
                                + SpreadText.percent(efficiency) + " efficient."));
        if (result.stoppedEarly()) {
            paragraphs.add(
                    "The work was stopped early, so any design that was searched for is only the best found so far.");
        }
        return paragraphs;
    }

    /** Whether a design has a distribution that says something: it is not its own yardstick, nor always zero or infinite. */
    public static boolean isWorthShowing(Assessment result, Assessment.Scored scored) {
        return scored.distribution()
                .filter(spread -> spread.isAgainstLocalOptima() || !scored.equals(result.rival()))
                .filter(spread -> spread.max() > 0 && Double.isFinite(spread.min()))
                .isPresent();
    }

    private static String verdict(Assessment result) {
        String design = subject(result, result.design()) + size(result.study(), result.design());
        if (result.efficiency() == 0) {
            return design + " has efficiency 0: it "
                    + (result.design().inestimable().isEmpty() ? "gives no information on" : "cannot estimate")
                    + " what the " + result.study().criterionName() + " criterion asks for.";
        }
        if (result.design().equals(result.rival())) {
            return design
                    + certified(result)
                            .map(bound -> " is certified to be " + bound + ", by the "
                                    + result.study().criterionName() + " criterion.")
                            .orElse(
                                    " has no other design to be compared with. To compare it with the optimum, leave out --against.");
        }
        return design + " is " + standing(result, result.design());
    }

    /** The words that follow "is". */
    private static String standing(Assessment result, Assessment.Scored scored) {
        String rival = name(result, result.rival()) + size(result.study(), result.rival());
        if (Double.isInfinite(scored.efficiency())) {
            return "infinitely better than " + rival + ", which cannot estimate what the criterion asks for.";
        }
        String noun = hasAbsentRuns(result) ? result.study().unit().name() : "run";
        return ratio(scored.efficiency()) + " as efficient as " + rival + ", "
                + (result.study().hasFreeRuns() ? "in all" : noun + " for " + noun) + ", by the "
                + result.study().criterionName() + " criterion.";
    }

    /** Such as "83.2%" or "1.88 times". */
    private static String ratio(double efficiency) {
        return efficiency < SpreadText.LARGE_RATIO
                ? SpreadText.percent(efficiency)
                : Numbers.significant(efficiency, 3) + " times";
    }

    /** The best of the designs apart from the rival, whose own efficiency is one by definition. */
    private static String ranking(Assessment result) {
        List<Assessment.Scored> ranked = result.designs().stream()
                .filter(scored -> !scored.equals(result.rival()))
                .sorted(Comparator.comparingDouble(Assessment.Scored::efficiency)
                        .reversed())
                .toList();
        Assessment.Scored best = ranked.get(0);
        if (best.efficiency() == 0) {
            List<String> names =
                    ranked.stream().map(scored -> name(result, scored)).toList();
            return (names.size() == 1
                            ? subject(result, best) + " has efficiency 0: it"
                            : "Each of " + Prose.list(names) + " has efficiency 0: it")
                    + " cannot estimate what the " + result.study().criterionName() + " criterion asks for.";
        }
        List<String> others = ranked.stream()
                .skip(1)
                .map(scored -> name(result, scored) + " ("
                        + (Double.isFinite(scored.efficiency()) ? ratio(scored.efficiency()) : "the same") + ")")
                .toList();
        boolean isTied =
                !others.isEmpty() && !(best.efficiency() - ranked.get(1).efficiency() >= TIE);
        return subject(result, best) + size(result.study(), best) + " is " + standing(result, best)
                + (others.isEmpty()
                        ? ""
                        : (isTied ? " It does at least as well as " : " It is ahead of ") + Prose.list(others) + ".");
    }

    private static Optional<String> worstCase(Assessment result) {
        if (!CriterionText.isMaximin(result.study()) || result.efficiency() == 0) {
            return Optional.empty();
        }
        return Optional.of(
                "In the worst case that the parameters allow, it is " + value(result.study(), result.design())
                        + " as efficient as the design that would be best if they were known"
                        + (result.design().equals(result.rival())
                                ? "."
                                : ", against " + value(result.study(), result.rival()) + " for "
                                        + name(result, result.rival()) + "."));
    }

    private static Optional<String> singularity(Assessment result, Assessment.Scored scored) {
        boolean isOnlyYardstick =
                scored.plan() instanceof Plan.Optimum && !result.designs().contains(scored);
        if (scored.inestimable().isEmpty() || isOnlyYardstick) {
            return Optional.empty();
        }
        return Optional.of(
                (result.designs().equals(List.of(scored)) ? "It" : subject(result, scored)) + " cannot estimate "
                        + Prose.list(scored.inestimable()) + " separately from the other terms"
                        + (Double.isFinite(scored.value()) && scored.efficiency() > 0
                                ? ", but it can estimate what the criterion asks for."
                                : "."));
    }

    private static boolean hasAbsentRuns(Assessment result) {
        UnitShape shape = result.study().unit();
        return result.compared().stream()
                .flatMap(scored -> scored.design().units().stream())
                .anyMatch(unit -> shape.sizeOf(unit) < shape.size());
    }

    private static Optional<String> cost(Assessment result) {
        double efficiency = result.efficiency();
        UnitShape shape = result.study().unit();
        String noun = shape.runsPerUnit() == shape.size() ? "run" : shape.name();
        if (!(efficiency > 0 && Double.isFinite(efficiency)) || Math.abs(efficiency - 1) < TIE) {
            return Optional.empty();
        }
        if (efficiency > 1) {
            return Optional.of(
                    subject(result, result.rival()) + " would need " + SpreadText.percent(efficiency - 1) + " more "
                            + noun + "s to match it."
                            + (result.rival().plan() instanceof Plan.Optimum
                                    ? " A design can beat the optimum if it is not held to the same number of runs, settings or rules."
                                    : ""));
        }
        long extra = result.extraRuns().orElse(0);
        return Optional.of("For the same precision it needs "
                + (efficiency > 0.1
                        ? SpreadText.percent(result.extraShare()) + " more " + noun + "s"
                        : Numbers.significant(1 / efficiency, 3) + " times as many " + noun + "s")
                + (extra > 0
                        ? ": about " + extra + " on top of its "
                                + result.design().runs()
                                + (shape.runsPerUnit() > 1 ? ", to fill whole " + shape.name() + "s." : ".")
                        : "."));
    }

    /** What the efficiency at each draw is measured against. */
    public static String yardstick(Assessment result) {
        return result.distribution()
                        .filter(Assessment.Distribution::isAgainstLocalOptima)
                        .isPresent()
                ? SpreadText.LOCAL_OPTIMA
                : name(result, result.rival());
    }

    /** The criterion's values, and how sure the optimum is. */
    public static String values(Assessment result) {
        Study study = result.study();
        String label = CriterionText.isMaximin(study) ? "Worst-case efficiency" : CriterionText.label(study);
        if (result.compared().size() == 1) {
            return label + ": " + value(study, result.design()) + ".";
        }
        return label + ": "
                + Prose.list(result.compared().stream()
                        .map(scored -> value(study, scored) + " for " + name(result, scored))
                        .toList())
                + "."
                + certified(result)
                        .map(bound -> " The optimal design is certified to be " + bound + ".")
                        .orElse("");
    }

    private static Optional<String> certified(Assessment result) {
        return result.certificate()
                .map(certificate -> Prose.efficient(DesignText.shownBound(result.study(), certificate)));
    }

    /** Under maximin it is an efficiency, of which a list of models gives the mean logarithm. */
    static String value(Study study, Assessment.Scored scored) {
        OptionalDouble error = scored.valueError();
        if (!Double.isFinite(scored.value())) {
            return "none";
        }
        return CriterionText.isMaximin(study)
                ? SpreadText.percent(
                        study.source().find("models").isPresent() ? Math.exp(scored.value()) : scored.value())
                : Numbers.significant(scored.value(), 7)
                        + (error.isPresent()
                                ? " (standard error " + Numbers.significant(error.getAsDouble(), 2) + ")"
                                : "");
    }

    private static boolean isGiven(Plan plan) {
        return plan instanceof Plan.Tabled || plan instanceof Plan.Proportions || plan instanceof Plan.Given;
    }

    /** A design's name at the start of a sentence. */
    private static String subject(Assessment result, Assessment.Scored scored) {
        return PrecisionText.capital((isGiven(scored.plan()) ? "the design in " : "") + name(result, scored));
    }

    private static String size(Study study, Assessment.Scored scored) {
        return scored.design().isExact()
                ? " (" + Prose.count(scored.design().total(), study.unit().name()) + ")"
                : "";
    }
}
