package dev.kiefer.report.internal.text;

import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.Study;
import java.util.function.DoubleFunction;

/** The spread of a design's efficiency over the parameters that are possible. */
public final class SpreadText {
    /** What the efficiency at a draw is measured against, if no other design is named. */
    public static final String LOCAL_OPTIMA = "the best design for each draw";

    /** From this ratio on, "twice as efficient" reads better than "200%". */
    static final double LARGE_RATIO = 1.5;

    private SpreadText() {}

    /** {@code against} continues "its efficiency against". */
    public static String sentence(Study study, Assessment.Distribution distribution, String against) {
        DoubleFunction<String> shown =
                distribution.max() < LARGE_RATIO ? SpreadText::percent : ratio -> Numbers.significant(ratio, 3);
        return "Over " + draws(study, distribution) + ", its efficiency against " + against + " has a median of "
                + shown.apply(distribution.median()) + " and runs from " + shown.apply(distribution.min()) + " to "
                + shown.apply(distribution.max()) + "."
                + (distribution.isAgainstLocalOptima()
                        ? ""
                        : " It is the better design in " + percent(distribution.shareAboveOne()) + " of the draws.");
    }

    /** Such as "1000 draws from the prior". */
    public static String draws(Study study, Assessment.Distribution distribution) {
        return PrecisionText.draws(study).replaceFirst("draws", Prose.count(distribution.draws(), "draw"));
    }

    /** A tiny efficiency is not shown as zero, which would say that the design is singular. */
    static String percent(double share) {
        return share > 0 && share < 0.001
                ? Numbers.significant(100 * share, 2) + "%"
                : Double.isFinite(share) ? Numbers.percent(share) : "infinity";
    }
}
