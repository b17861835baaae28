package dev.kiefer.report.internal.text;

import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.Certificate;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Study;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.StringJoiner;

/** A design result in words for an experimenter. */
public final class DesignText {
    /** The highest level that the manual promises of a search. */
    private static final double HIGHEST_SEARCHED = 0.999999;

    /** The least bounds of a design that is headed optimal. Whole runs seldom reach the ideal, so less is asked of them. */
    private static final double OPTIMAL = 0.99;

    private static final double OPTIMAL_IF_EXACT = 0.95;

    private DesignText() {}

    public static String of(DesignResult result) {
        Study study = result.study();
        StringBuilder text = new StringBuilder(Prose.paragraph(headline(result)));
        text.append(Prose.paragraph(models(study)))
                .append('\n')
                .append(table(study, result.design()).text())
                .append('\n');
        List<String> precision = PrecisionText.of(result);
        precision.forEach(paragraph -> text.append(Prose.paragraph(paragraph)));
        text.append(precision.isEmpty() ? "" : "\n");
        for (Finding finding : result.findings()) {
            text.append(finding(finding)).append('\n');
        }
        List<String> rules = RulesText.costs(result.rules());
        rules.forEach(rule -> text.append(Prose.paragraph(rule)));
        text.append(rules.isEmpty() ? "" : "\n").append(Prose.paragraph(certificate(result)));
        if (!result.design().isExact()) {
            text.append(Prose.paragraph("A weight is a share of the "
                    + study.unit().name() + "s. For whole numbers and a run sheet, add --runs N."));
        }
        return text.append(Prose.paragraph(value(result))).toString();
    }

    /** The units with their counts or weights, and the means that the first model predicts at them. */
    public static TextTable table(Study study, Design design) {
        return new SupportTable(study, design, index -> Integer.toString(index + 1)).table();
    }

    /** That table for a design with a run sheet, in which each block or set has the numbers that the sheet gives it. */
    public static TextTable table(Study study, Design design, List<ListedUnit> sheet) {
        return study.unit().isRun() || !design.isExact()
                ? table(study, design)
                : SupportTable.of(study, sheet).table();
    }

    public static String finding(Finding finding) {
        TextTable table = TextTable.of("", "");
        finding.values().forEach((name, value) -> table.add(name, Numbers.significant(value, 6)));
        return Prose.paragraph(finding.title() + ":") + table.text();
    }

    /** What is known about how good the design is. The bound is rounded down, so that it stays true. */
    public static String certificate(DesignResult result) {
        Certificate certificate = result.certificate();
        String unit = result.study().unit().isRun()
                ? "setting"
                : result.study().unit().name();
        String stopped =
                result.stoppedEarly() ? "The search was stopped early, and this is the best design so far. " : "";
        if (!(certificate.efficiencyAtLeast() > 0)) {
            return stopped + "Certificate: none; nothing was established about how close this design is to the best.";
        }
        boolean isRuled = isRuled(result);
        String basis = switch (certificate.basis()) {
            case ENUMERATED -> "Every possible " + unit + " was checked.";
            case SEARCHED -> "The whole region was searched numerically.";
            case THEOREM -> "That follows from a theorem.";
        };
        double bound = certificate.efficiencyAtLeast();
        if (shownBound(result) >= 1) {
            return stopped + "Certificate: this design is 100% efficient, so none"
                    + (isRuled ? " within the rules" : "") + " is better. " + basis;
        }
        return stopped + "Certificate: this design is at least " + Numbers.percentAtLeast(shownBound(result))
                + " as efficient as " + rival(result) + ". " + basis
                + (bound >= 1 ? " No better design was found." : "");
    }

    private static boolean isRuled(DesignResult result) {
        return result.rules().stream().anyMatch(rule -> !rule.rule().equals("max-replicates") || rule.binds());
    }

    /** The designs that the certificate compares this one with. */
    private static String rival(DesignResult result) {
        return (result.study().hasFreeRuns()
                        ? "any other"
                        : result.design().isExact() ? "any other of its size" : "the best possible")
                + (isRuled(result) ? " within the rules" : "")
                + (result.study().uncertainty().averages() ? "" : ", when each is judged by its worst case");
    }

    /** The bound as it may be put in words: only a proof can make it 100%. */
    static double shownBound(DesignResult result) {
        return shownBound(result.study(), result.certificate());
    }

    static double shownBound(Study study, Certificate certificate) {
        double bound = certificate.efficiencyAtLeast();
        return isProof(study, certificate) ? bound : Math.min(bound, HIGHEST_SEARCHED);
    }

    /** An enumeration proves nothing if the criterion rests on a sample of the prior, or on a search for a worst case or a rival. */
    private static boolean isProof(Study study, Certificate certificate) {
        Certificate.Basis basis = certificate.basis();
        return basis == Certificate.Basis.THEOREM
                || (basis == Certificate.Basis.ENUMERATED
                        && study.models().stream()
                                .allMatch(member -> member.prior().points().isPresent()
                                        && !member.criterion().isCostly()));
    }

    /** Whether the certificate is high enough for the design to be called optimal. */
    static boolean isOptimal(DesignResult result) {
        return result.certificate().efficiencyAtLeast() >= (result.design().isExact() ? OPTIMAL_IF_EXACT : OPTIMAL);
    }

    /** The opening of a report: how precise any targets will be, the design, and what it was chosen for. */
    public static List<String> answer(DesignResult result) {
        List<String> answer = new ArrayList<>(PrecisionText.of(result));
        answer.addAll(List.of(recommendation(result), CriterionText.aim(result.study())));
        return answer;
    }

    /** The design's size and efficiency, in one sentence. */
    public static String recommendation(DesignResult result) {
        return (result.stoppedEarly() ? "The best design so far has " : "The recommended design has ") + size(result)
                + worth(result) + ".";
    }

    /** The words on its efficiency that follow a design's size. */
    private static String worth(DesignResult result) {
        if (CriterionText.isMaximin(result.study())) {
            return ", and is " + worstEfficiency(result);
        }
        double bound = shownBound(result);
        if (bound >= 1) {
            return ", and no design" + (isRuled(result) ? " within the rules" : "") + " is more efficient";
        }
        return bound > 0
                ? ", and is at least " + Numbers.percentAtLeast(bound) + " as efficient as " + rival(result)
                : "";
    }

    /** Such as "70.9% efficient in the worst case". Several models give the weighted mean of the logarithms of theirs. */
    private static String worstEfficiency(DesignResult result) {
        Study study = result.study();
        return Numbers.percent(CriterionText.listsModels(study) ? Math.exp(result.value()) : result.value())
                + " efficient in the worst case" + (result.stoppedEarly() ? " that was tried" : "")
                + (study.models().size() > 1 ? ", as a geometric mean over the models" : "");
    }

    public static String headline(DesignResult result) {
        String name = result.study().criterionName();
        String kind = name.length() <= 2 ? name + "-optimal design" : "Optimal design for the " + name + " criterion";
        if (result.stoppedEarly() || !isOptimal(result)) {
            kind = "Best design " + (result.stoppedEarly() ? "so far" : "found") + " for criterion " + name;
        }
        return kind + ": " + size(result) + ".";
    }

    /** Such as "3 settings", or "24 runs at 2 settings". */
    static String size(DesignResult result) {
        Design design = result.design();
        UnitShape shape = result.study().unit();
        String support = Prose.count(
                design.size(),
                shape.isRun() ? "setting" : (design.size() == 1 ? "kind of " : "different ") + shape.name());
        if (!design.isExact()) {
            return support;
        }
        String size = Prose.count(design.total(), (result.study().existing().isEmpty() ? "" : "new ") + shape.name());
        return shape.isRun()
                ? size + " at " + support
                : size + " of " + sizes(design, shape)
                        + (design.total() == 1
                                ? ""
                                : design.size() == 1
                                        ? ", all alike"
                                        : design.size() == design.total() ? ", all different" : ", with " + support);
    }

    /** Such as "4", or "3 to 5 (31 runs)". */
    private static String sizes(Design design, UnitShape shape) {
        IntSummaryStatistics sizes =
                design.units().stream().mapToInt(shape::sizeOf).summaryStatistics();
        return sizes.getMin() == sizes.getMax()
                ? Integer.toString(sizes.getMax())
                : sizes.getMin() + " to " + sizes.getMax() + " (" + shape.runsIn(design) + " runs)";
    }

    public static String models(Study study) {
        StringJoiner text = new StringJoiner("\n");
        for (int index = 0; index < study.models().size(); index++) {
            Study.Member member = study.models().get(index);
            StringJoiner facts = new StringJoiner(", ");
            member.model().description().forEach((key, value) -> facts.add(key + " " + value));
            if (!member.prior().isFixed()) {
                facts.add("uncertain parameters (" + study.uncertaintyName() + ")");
            }
            String label = study.models().size() == 1
                    ? "Model"
                    : (member.source().find("name").isPresent()
                                    ? "Model " + member.name()
                                    : "M" + member.name().substring(1))
                            + ", weight " + Numbers.significant(member.weight(), 3);
            text.add(label + ": "
                    + (facts.length() == 0
                            ? Prose.count(member.model().parameters().size(), "parameter")
                            : facts) + ".");
        }
        return text.toString();
    }

    public static String value(DesignResult result) {
        if (CriterionText.isMaximin(result.study())) {
            return "It is " + worstEfficiency(result)
                    + ", against the design that would be best if the parameters were known.";
        }
        String error = result.valueError().isPresent()
                ? " (standard error " + Numbers.significant(result.valueError().getAsDouble(), 2) + ")"
                : "";
        String together = result.study().existing().isEmpty() ? "" : ", with the runs already made";
        return CriterionText.label(result.study()) + ": " + Numbers.significant(result.value(), 7) + error + together
                + ".";
    }
}
