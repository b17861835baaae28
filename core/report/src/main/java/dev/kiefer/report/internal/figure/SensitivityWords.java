package dev.kiefer.report.internal.figure;

import dev.kiefer.report.internal.plot.Layer;
import java.util.stream.Stream;

/**
 * What a figure of the sensitivity says. The level one bounds the sensitivity of an optimal design only if its weights are freely
 * divisible and no rule holds it back, so only then is that level called a bound.
 */
final class SensitivityWords {
    /** A lower peak needs no explaining. */
    private static final double NOTICED = 1.05;

    private final Scene scene;
    private final Scene.Shown shown;
    private final Scene.Sensitivity sensitivity;
    private final String unit;

    SensitivityWords(Scene scene) {
        this.scene = scene;
        shown = scene.shown().get(scene.sensitive().get(0));
        sensitivity = shown.sensitivity().orElseThrow();
        unit = scene.study().unit().name();
    }

    private boolean isRuled() {
        return Stream.of("rules", "include", "balance", "max-replicates", "versions")
                        .anyMatch(key -> scene.study().source().find(key).isPresent())
                || scene.study().maxReplicates() < Integer.MAX_VALUE;
    }

    private boolean isBounded() {
        return sensitivity.certifies() || !(shown.design().isExact() || isRuled());
    }

    /** The line at one, in the key. */
    Layer level() {
        return Layer.horizontal(1).named(isBounded() ? "bound" : "an average " + unit);
    }

    /** The caption of a figure whose highest value is {@code peak}. */
    String caption(double peak) {
        String owner = !sensitivity.certifies()
                ? (scene.sensitive().size() > 1 ? "each design" : shown.label())
                : shown.design().isExact()
                        ? "the best design with freely divisible weights, against which this one is certified"
                        : "the design";
        String rules = !isRuled()
                ? ""
                : sensitivity.certifies()
                        ? " It is net of the rules' prices: what a " + unit
                                + " uses up of a rule that binds is taken off its worth."
                        : " It takes no account of the rules, so it can exceed 1 where they allow no more " + unit
                                + "s.";
        return "The sensitivity of " + owner + ": what one more " + unit + " would add, in average " + unit
                + "s of that design." + rules + reading(peak);
    }

    private String reading(double peak) {
        String standing = sensitivity.standing().isEmpty() ? "" : " " + sensitivity.standing();
        if (!isBounded()) {
            return " Peaks show where a further " + unit + " would help most."
                    + (peak > NOTICED && shown.design().isExact()
                            ? " Their height overstates what a design loses: whole " + unit
                                    + "s cannot be spread thinly, so even the best design can have peaks far above 1."
                                    + standing
                            : "");
        }
        return " A design is optimal if its sensitivity nowhere exceeds 1."
                + (peak > NOTICED && sensitivity.certifies()
                        ? " A narrow peak above 1 can cost very little." + standing
                        : "");
    }
}
