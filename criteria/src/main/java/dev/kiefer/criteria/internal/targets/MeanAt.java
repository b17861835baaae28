package dev.kiefer.criteria.internal.targets;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.criterion.Target;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The mean response at a setting, or its difference from that at another. */
public final class MeanAt implements Target {

    private static final Option<Map<String, Node>> AT = Prediction.settings("at", "the settings of the factors");
    private static final Option<Map<String, Node>> MINUS = Prediction.settings(
            "minus", "the settings whose mean is taken away, where they differ from those under at");

    private final Prediction prediction;
    private final double[] point;
    private final boolean isDifference;
    private final Target mean;
    private final Optional<Linked> linked;
    private final String description;

    private MeanAt(Options given) {
        prediction = new Prediction(given);
        Map<String, Node> at = given.find(AT).orElse(Map.of());
        point = prediction.point(given, AT, at, Prediction.NO_FACTOR);
        Optional<Map<String, Node>> minus = given.find(MINUS);
        isDifference = minus.isPresent();
        description = "the " + prediction.noun() + (at.isEmpty() ? "" : " at " + Prediction.describe(at))
                + minus.map(other -> ", less that at " + Prediction.describe(other))
                        .orElse("");
        Map<String, Node> changed = new LinkedHashMap<>(at);
        minus.ifPresent(changed::putAll);
        double[] other = prediction.point(given, MINUS, changed, Prediction.NO_FACTOR);
        if (isDifference && Arrays.equals(point, other)) {
            throw given.error(
                    MINUS,
                    "minus has the same settings as at",
                    "Give it the settings to compare with, such as a control's.");
        }
        linked = isDifference ? Optional.empty() : prediction.linked(point);
        mean = isDifference
                ? prediction.combination(List.of(point, other), new double[] {1, -1}, 0)
                : prediction.combination(List.of(point), new double[] {1}, 0);
    }

    public static Extension<Target> extension() {
        return Extension.of(
                Target.class,
                "mean",
                "the mean response at a setting, or its difference from that at another",
                MeanAt::new,
                AT,
                MINUS,
                Prediction.OUTCOME);
    }

    @Override
    public double value(double[] parameters) {
        return mean.value(parameters);
    }

    @Override
    public double[] gradient(double[] parameters) {
        return mean.gradient(parameters);
    }

    @Override
    public Target zeroAt(double level) {
        return isDifference ? mean.zeroAt(level) : prediction.equalling(point, level);
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public OptionalDouble against() {
        return isDifference ? OptionalDouble.of(0) : OptionalDouble.empty();
    }

    @Override
    public Optional<Linked> linked() {
        return linked;
    }
}
