package dev.kiefer.report.internal.text;

import dev.kiefer.api.Meaning;
import dev.kiefer.engine.Study;

/** What a study's criterion is for, and what its value measures. A criterion whose plugin does not say is described by its name. */
public final class CriterionText {
    private static final String MAXIMIN = "maximin";

    private CriterionText() {}

    /** A sentence on what the design was chosen for. */
    static String aim(Study study) {
        String criterion = "the " + study.criterionName() + " criterion";
        String over = !isUncertain(study)
                ? ""
                : study.uncertainty().averages()
                        ? ", on average over the prior"
                        : ", whichever of the allowed parameters are true";
        return study.criterionMeaning()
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
        String own = study.criterionMeaning()
                .map(Meaning::measure)
                .orElse("score on the " + study.criterionName() + " criterion");
        return !isUncertain(study) ? own : (study.uncertainty().averages() ? "expected " : "worst-case ") + own;
    }

    /** The words that stand before the value: what it is, of how many units, and which way is better. */
    public static String label(Study study) {
        String measure = measure(study);
        boolean isRelative = isMaximin(study)
                || !study.criterionMeaning().map(Meaning::isPerUnit).orElse(true);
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
