package dev.kiefer.report.internal.text;

import dev.kiefer.engine.Study;
import java.util.Optional;

/** What a study's criterion is for, and what its value measures. A criterion that is not listed here is described by its name. */
public final class CriterionText {
    private static final String MAXIMIN = "maximin";

    /** {@code aim} continues "chosen to"; {@code measure} names the value of an average unit. */
    private record Words(String aim, String measure) {}

    private CriterionText() {}

    private static Optional<Words> words(Study study) {
        return Optional.ofNullable(
                switch (study.criterionName()) {
                    case "D" ->
                        new Words(
                                "estimate all the parameters together as precisely as possible",
                                "log determinant of the information");
                    case "Ds" ->
                        new Words(
                                "estimate the terms of interest as precisely as possible",
                                "log determinant of the information on the terms of interest");
                    case "A" ->
                        new Words(
                                "make the variances of the estimates small on average",
                                "summed variance of the estimates");
                    case "E" ->
                        new Words(
                                "leave no combination of the parameters poorly estimated",
                                "smallest eigenvalue of the information");
                    case "I" -> new Words("predict the response precisely on average", "mean variance of a prediction");
                    case "G" ->
                        new Words(
                                "predict the response precisely at the worst setting",
                                "largest standardised variance of a prediction");
                    case "c" ->
                        new Words(
                                "estimate one quantity as precisely as possible", "variance of the target's estimate");
                    case "ED" ->
                        new Words(
                                "estimate an effective dose as precisely as possible",
                                "variance of the effective dose");
                    case "T" -> new Words("show that a rival model is wrong", "deviance of the closest rival");
                    case "KL" ->
                        new Words(
                                "show that a rival model is wrong", "Kullback-Leibler divergence of the closest rival");
                    case "DT" ->
                        new Words(
                                "show that a rival model is wrong, and estimate the parameters too",
                                "weighted mean of the log T and D criteria");
                    case "compound" -> new Words("serve several aims at once", "weighted mean of the log efficiencies");
                    default -> null;
                });
    }

    /** A sentence on what the design was chosen for. */
    static String aim(Study study) {
        String criterion = "the " + study.criterionName() + " criterion";
        String over = !isUncertain(study)
                ? ""
                : study.uncertainty().averages()
                        ? ", on average over the prior"
                        : ", whichever of the allowed parameters are true";
        return words(study)
                        .map(words -> "It is chosen to " + words.aim() + " (" + criterion + ")")
                        .orElse("It is chosen by " + criterion)
                + over
                + (study.models().size() > 1 ? ", weighing " + study.models().size() + " models." : ".");
    }

    /** Whether the design is judged by its lowest efficiency over the parameters that are allowed. */
    static boolean isMaximin(Study study) {
        return study.uncertaintyName().equals(MAXIMIN);
    }

    /** What the value is, in a few words that can head a column. */
    public static String measure(Study study) {
        if (isMaximin(study) && !listsModels(study)) {
            return "worst-case efficiency";
        }
        if (listsModels(study)) {
            return isMaximin(study)
                    ? "mean of the models' log worst-case efficiencies"
                    : "mean of the models' log " + study.criterionName() + " criteria";
        }
        String own = words(study).map(Words::measure).orElse("score on the " + study.criterionName() + " criterion");
        return !isUncertain(study) ? own : (study.uncertainty().averages() ? "expected " : "worst-case ") + own;
    }

    /** The words that stand before the value: what it is, of how many units, and which way is better. */
    public static String label(Study study) {
        String measure = measure(study);
        boolean isRelative = isMaximin(study) || study.criterionName().equals("compound");
        String size = isRelative
                ? ""
                : study.hasFreeRuns()
                        ? ", for all the runs together"
                        : ", per " + study.unit().name();
        boolean isLoss = !listsModels(study)
                && study.uncertainty().scale(study.first().criterion()).power() < 0;
        return Character.toUpperCase(measure.charAt(0))
                + measure.substring(1)
                + size
                + (isLoss ? " (lower is better)" : " (higher is better)");
    }

    private static boolean isUncertain(Study study) {
        return study.models().stream().anyMatch(member -> !member.prior().isFixed());
    }

    /** With a list of models, even of one, the value is the weighted mean of their objectives. */
    static boolean listsModels(Study study) {
        return study.source().find("models").isPresent();
    }
}
