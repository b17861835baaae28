package dev.kiefer.report.internal.text;

import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.NamedTarget;
import dev.kiefer.engine.Precision;
import dev.kiefer.engine.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** How precisely a design will estimate its targets, in the user's units. */
public final class PrecisionText {
    /** Of a longer list of models only the first are put in words. The JSON has them all. */
    static final int MOST_MODELS = 6;

    private PrecisionText() {}

    /** Paragraphs: one for each model, and then what they assume. None if the problem has no targets. */
    public static List<String> of(DesignResult result) {
        return of(result.study(), result.targets());
    }

    public static List<String> of(Study study, List<Precision> targets) {
        List<Precision> shown = shown(study, targets);
        List<String> paragraphs = new ArrayList<>();
        shown.stream()
                .map(precision -> precision.model().name())
                .distinct()
                .forEach(name -> paragraphs.add(underOneModel(
                        study,
                        shown.stream()
                                .filter(precision -> precision.model().name().equals(name))
                                .toList())));
        assumptions(study, shown).ifPresent(paragraphs::add);
        return paragraphs;
    }

    /** Those that are put in words: for a survey, those of many respondents. */
    static List<Precision> shown(Study study, List<Precision> targets) {
        return targets.stream()
                .limit((long) MOST_MODELS * study.first().targets().size())
                .map(precision -> precision.inSurvey().orElse(precision))
                .toList();
    }

    private static String underOneModel(Study study, List<Precision> targets) {
        Precision first = targets.get(0);
        List<String> sentences = new ArrayList<>();
        List<String> known = targets.stream()
                .filter(precision -> Double.isFinite(precision.margin()))
                .map(precision -> subject(precision) + about(precision) + " to within " + plusMinus(precision.margin())
                        + units(precision) + spread(study, precision))
                .toList();
        if (!known.isEmpty()) {
            sentences.add("with " + size(study, first.runs(), first.respondents()) + ", expect to estimate "
                    + Prose.list(known) + ".");
        }
        targets.forEach(precision -> shortfall(study, precision).ifPresent(sentences::add));
        if (study.models().size() > 1) {
            sentences.set(0, "if " + first.model().name() + " is true: " + sentences.get(0));
        }
        return String.join(" ", sentences.stream().map(PrecisionText::capital).toList());
    }

    private static Optional<String> shortfall(Study study, Precision precision) {
        String subject = subject(precision);
        if (Double.isNaN(precision.standardError())) {
            return Optional.of(
                    precision.model().hasParameters()
                            ? subject + " has no value at the parameters that are assumed."
                            : "the precision of " + subject
                                    + " depends on the parameters, and the problem gives none.");
        }
        if (Double.isInfinite(precision.standardError())) {
            return Optional.of(subject + " cannot be estimated from this design"
                    + (Double.isFinite(precision.margin(0)) ? ", for most " + draws(study) + "." : "."));
        }
        if (Double.isInfinite(precision.margin())) {
            return Optional.of(
                    subject
                            + " will have no interval, because the design leaves no degrees of freedom to measure chance variation.");
        }
        return precision.shareUndefined() > 0
                ? Optional.of(subject + " has no value for " + Numbers.significant(100 * precision.shareUndefined(), 2)
                        + "% of the " + draws(study) + ", which are left out.")
                : Optional.empty();
    }

    /** Such as "24 runs", or "100 respondents". */
    static String size(Study study, int runs, OptionalInt respondents) {
        String noun = study.unit().isChoiceSet() ? "choice" : "run";
        boolean isAdded = !study.existing().isEmpty();
        return (respondents.isPresent()
                        ? Prose.count(respondents.getAsInt(), "respondent")
                        : Prose.count(runs, (isAdded ? "new " : "") + noun))
                + (isAdded ? " and the " + noun + "s already made" : "");
    }

    /** What the draws are called: under a worst case, the parameters have ranges but no prior. */
    static String draws(Study study) {
        return study.uncertainty().averages() ? "draws from the prior" : "draws from the parameters' ranges";
    }

    private static String subject(Precision precision) {
        String description = precision.target().target().description();
        return precision.target().name().equals(NamedTarget.OF_CRITERION) && !description.isEmpty()
                ? description
                : "the " + precision.target().name();
    }

    /** The value has as many digits as its margin makes worth reading. */
    private static String about(Precision precision) {
        double ratio = Math.abs(precision.value()) / precision.margin();
        int digits = ratio > 10 ? (int) Math.min(6, Math.log10(ratio) + 3) : 3;
        double value = ratio < 1e-6 ? 0 : precision.value();
        return Double.isNaN(value) ? "" : " (about " + Numbers.significant(value, digits) + units(precision) + ")";
    }

    /** What heads a target's margins in a table, such as "margin of ED90 (mg)". */
    static String heading(Precision precision) {
        return "margin of " + precision.target().name()
                + precision.target().units().map(units -> " (" + units + ")").orElse("");
    }

    /** Two digits, of which the last may be zero; a dash if there is no margin. */
    static String plusMinus(double margin) {
        if (!Double.isFinite(margin)) {
            return "-";
        }
        String digits = Numbers.significant(margin, 2);
        return "±" + digits + (digits.matches("0\\.0*[1-9]") ? "0" : digits.matches("[1-9]") ? ".0" : "");
    }

    private static String spread(Study study, Precision precision) {
        String least = plusMinus(precision.margin(0.05));
        double most = precision.margin(0.95);
        return least.equals(plusMinus(most))
                ? ""
                : " (" + least + (Double.isFinite(most) ? " to " + plusMinus(most) : " or more") + " in 90% of "
                        + draws(study) + ")";
    }

    private static String units(Precision precision) {
        return precision.target().units().map(units -> " " + units).orElse("");
    }

    /** A sentence on what the margins mean and assume, if there are any. */
    static Optional<String> assumptions(Study study, List<Precision> shown) {
        List<Precision> known = shown.stream()
                .filter(precision -> Double.isFinite(precision.margin()))
                .toList();
        if (known.isEmpty()) {
            return Optional.empty();
        }
        boolean isUncertain =
                known.stream().anyMatch(precision -> !precision.model().prior().isFixed());
        return Optional.of("A margin is half the width of a "
                + Summary.level(known.get(0).level())
                + " interval by large-sample theory"
                + known.get(0).respondents().stream()
                        .mapToObj(people -> ", with " + Prose.count(people, "respondent"))
                        .findFirst()
                        .orElse("")
                + (study.priorInformation() ? ", counting the prior's information" : "")
                + (isUncertain ? ", and is the median of the draws." : ".")
                + noise(study).map(sentence -> " " + sentence).orElse("")
                + (study.models().size() > MOST_MODELS ? " Only the first " + MOST_MODELS + " models are shown." : ""));
    }

    /** The dispersion that is assumed, where it is a guess and not part of the family. */
    static Optional<String> noise(Study study) {
        List<String> assumed = study.models().stream()
                .map(member -> member.model().predictive())
                .flatMap(
                        model -> model instanceof Univariate one && one.family().estimatesDispersion()
                                ? Optional.of(dispersion(one.family())).stream()
                                : Optional.<String>empty().stream())
                .distinct()
                .toList();
        if (assumed.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                "The figures assume " + (assumed.size() == 1 ? assumed.get(0) : "each model's own dispersion") + ".");
    }

    private static String dispersion(Family family) {
        double dispersion = family.dispersion() * family.trials().orElse(1);
        String stated = "a dispersion of " + Numbers.significant(dispersion, 4);
        // The normal family is the one whose means have no bound, and so its variance is the dispersion.
        boolean isConstant = Double.isInfinite(family.lowestMean()) && family.variance(1) == family.variance(2);
        return isConstant
                ? "that a result has a standard deviation of " + Numbers.significant(Math.sqrt(dispersion), 3) + " ("
                        + stated + ")"
                : stated;
    }

    static String capital(String sentence) {
        return Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1);
    }
}
