package dev.kiefer.criteria.internal.targets;

import dev.kiefer.api.Extension;
import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.criterion.Target;
import dev.kiefer.api.numeric.Digits;
import dev.kiefer.api.region.Factor;
import dev.kiefer.criteria.internal.numeric.RootFinder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The setting x of one factor at which the mean reaches a level, or differs by so much from that at the lowest setting. It is
 * the root of an equation h(x, θ) = 0, so its gradient is −(∂h/∂θ)/(∂h/∂x).
 */
public final class EffectiveDose implements Target {

    private static final Option<String> FACTOR = Option.text("factor", "the factor whose effective level is wanted");
    private static final Option<Double> MEAN = Option.number("mean", "the mean response that it must give, such as 0.9")
            .optional();
    private static final Option<Double> EFFECT = Option.number(
                    "effect", "in place of mean, by how much the mean must exceed that at the lowest dose")
            .requiring(effect -> effect != 0, "other than zero")
            .optional();
    private static final Option<Double> FRACTION = Option.number(
                    "fraction", "in place of mean, the share that it must give of the effect of the highest dose")
            .requiring(share -> share > 0 && share < 1, "between 0 and 1")
            .optional();
    private static final Option<Map<String, Node>> AT = Prediction.settings("at", "the settings of the other factors");

    private final List<String> names;
    private final Prediction prediction;
    private final Factor factor;
    private final int index;
    private final double[] point;

    /** Which of the mean, the effect and the fraction is given. */
    private final Option<Double> kind;

    private final double amount;
    private final Node written;
    private final Map<String, Node> at;

    public EffectiveDose(Options given) {
        names = given.model().parameters();
        prediction = new Prediction(given);
        given.get(FACTOR);
        index = given.node()
                .find(FACTOR.name())
                .orElseThrow()
                .indexIn(given.region().names(), "factor");
        factor = given.region().factors().get(index);
        if (factor.isCategorical() || factor.lower() == factor.upper()) {
            throw given.error(
                    FACTOR,
                    factor.name() + " has categories or only one level, so it has no effective dose",
                    "Name a numeric factor that varies.");
        }
        at = given.find(AT).orElse(Map.of());
        point = prediction.point(given, AT, at, index);
        kind = kind(given);
        amount = given.get(kind);
        written = given.node().find(kind.name()).orElseThrow();
        requirePossible();
    }

    /** Declares the target, or a criterion that is written as the target is. */
    public static <T> Extension<T> extension(Class<T> kind, String summary, Function<Options, T> factory) {
        return Extension.of(kind, "ED", summary, factory, FACTOR, MEAN, EFFECT, FRACTION, AT, Prediction.OUTCOME);
    }

    private static Option<Double> kind(Options given) {
        List<Option<Double>> kinds = Stream.of(MEAN, EFFECT, FRACTION)
                .filter(option -> given.find(option).isPresent())
                .toList();
        if (kinds.size() != 1) {
            throw given.node()
                    .error(
                            kinds.isEmpty()
                                    ? "the key mean is missing"
                                    : "the effective dose has both "
                                            + kinds.get(0).name() + " and "
                                            + kinds.get(1).name(),
                            "Give one of mean: the mean response that the dose must give, effect: how much it must add to the lowest dose's, and fraction: its share of the highest dose's effect.");
        }
        return kinds.get(0);
    }

    private void requirePossible() {
        if (kind.equals(MEAN) && !prediction.canBe(amount)) {
            throw written.error(
                    "the model's family and link cannot give the mean " + written.text(),
                    prediction.highestMean() == 1
                            ? "Give a probability between 0 and 1, such as 0.9 for the ED90."
                            : "Give a mean that the response can have.");
        }
        if (kind.equals(EFFECT) && Math.abs(amount) >= prediction.highestMean()) {
            throw written.error(
                    "a probability cannot change by " + written.text(),
                    "Give the effect as a difference of probabilities, such as 0.2 for 20 percentage points.");
        }
        if (!kind.equals(MEAN) && (kind.equals(EFFECT) ? Double.isInfinite(factor.lower()) : !factor.isBounded())) {
            throw written.error(
                    "the " + kind.name() + " is measured from an end of the range of " + factor.name()
                            + ", which is infinite",
                    "Give the factor a finite range that starts at the control, or use mean.");
        }
    }

    @Override
    public double value(double[] parameters) {
        return crossing(parameters).find().orElse(Double.NaN);
    }

    @Override
    public double[] gradient(double[] parameters) {
        RootFinder crossing = crossing(parameters);
        double dose = crossing.find().orElse(Double.NaN);
        double[] gradient = zeroAt(dose).gradient(parameters);
        double slope = crossing.slope(dose);
        Arrays.setAll(gradient, j -> -gradient[j] / slope);
        return gradient;
    }

    private RootFinder crossing(double[] parameters) {
        return new RootFinder(dose -> equation(dose).value(parameters), factor);
    }

    @Override
    public Target zeroAt(double dose) {
        // The lowest dose has no effect over itself, whatever the parameters.
        return equation(kind.equals(MEAN) || dose > factor.lower() ? dose : Double.NaN);
    }

    private Target equation(double dose) {
        if (kind.equals(MEAN)) {
            return prediction.equalling(pointAt(dose), amount);
        }
        double[] here = pointAt(dose >= factor.lower() ? dose : Double.NaN);
        return kind.equals(EFFECT)
                ? prediction.combination(List.of(here, pointAt(factor.lower())), new double[] {1, -1}, amount)
                : prediction.combination(
                        List.of(here, pointAt(factor.lower()), pointAt(factor.upper())),
                        new double[] {1, amount - 1, -amount},
                        0);
    }

    private double[] pointAt(double dose) {
        double[] moved = point.clone();
        moved[index] = dose;
        return moved;
    }

    @Override
    public String description() {
        return "the " + factor.name() + " at which the " + prediction.noun() + " is " + level()
                + (at.isEmpty() ? "" : ", for " + Prediction.describe(at));
    }

    private String level() {
        String lowest = "that at " + factor.name() + " = " + factor.describe(factor.lower());
        if (kind.equals(FRACTION)) {
            return Digits.rounded(100 * amount, 6) + "% of the way from " + lowest + " to that at "
                    + factor.describe(factor.upper());
        }
        return kind.equals(MEAN)
                ? written.text()
                : Digits.rounded(Math.abs(amount), 6) + (amount > 0 ? " above " : " below ") + lowest;
    }

    @Override
    public Optional<Factor> factor() {
        return Optional.of(factor);
    }

    @Override
    public InputException objection(double[] parameters) {
        return new InputException(
                InputException.Kind.UNDEFINED,
                written.location(),
                "the mean does not cross " + level() + " at any " + factor.name() + ", when "
                        + ParameterFunction.describe(names, parameters),
                "Ask for " + (kind.equals(MEAN) ? "a mean" : "an effect")
                        + " that the curve passes through; under a prior, every curve must.");
    }
}
