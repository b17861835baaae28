package dev.kiefer.criteria.internal.estimation;

import dev.kiefer.api.Extension;
import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Factor;
import dev.kiefer.criteria.internal.numeric.RootFinder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The setting x of one factor at which the mean reaches a level. Its gradient is −(∂μ/∂θ)/(∂μ/∂x). */
public final class EffectiveDose implements COptimality.Quantity {
    private static final Option<String> FACTOR = Option.text("factor", "the factor whose effective level is wanted");
    private static final Option<Double> MEAN =
            Option.number("mean", "the mean response that it must give, such as 0.9");
    private static final Option<Map<String, Node>> AT = Option.<Map<String, Node>>of(
                    "at", "the settings of the other factors", Option.Shape.MAP, (node, given) -> node.entries())
            .optional();
    private static final Option<Integer> OUTCOME = Option.integer(
                    "outcome", "of several outcomes, the number of the one whose probability is meant")
            .orElse("1");

    private final Model model;
    private final Factor factor;
    private final int index;
    private final double[] point;
    private final int outcome;
    private final Model.Response scale;
    private final double level;
    private final Node written;

    private EffectiveDose(Options given) {
        model = given.model().predictive();
        if (model.unit().size() > 1) {
            throw new InputException(
                    InputException.Kind.UNSUPPORTED,
                    given.node().location(),
                    "no dose gives a mean here, because the chance of an alternative depends on the others in its set",
                    "Use criterion c with a function of the parameters, such as a willingness to pay.");
        }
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
        point = otherFactors(given);
        outcome = given.get(OUTCOME) - 1;
        if (outcome < 0 || outcome >= model.outcomes().size()) {
            throw given.error(
                    OUTCOME,
                    "the model has no outcome " + (outcome + 1),
                    "Give a number from 1 to " + model.outcomes().size() + ".");
        }
        double mean = given.get(MEAN);
        written = given.node().find(MEAN.name()).orElseThrow();
        // The predictor of a link does not flatten out as its mean does.
        scale = model instanceof Univariate ? Model.Response.PREDICTOR : Model.Response.MEAN;
        level = model instanceof Univariate one ? one.link().predictor(mean) : mean;
        if (model instanceof Univariate one
                && !(mean > one.family().lowestMean() && mean < one.family().highestMean() && Double.isFinite(level))) {
            throw written.error(
                    "the model's family and link cannot give the mean " + written.text(),
                    one.family().highestMean() == 1
                            ? "Give a probability between 0 and 1, such as 0.9 for the ED90."
                            : "Give a mean that the response can have.");
        }
    }

    public static Extension<Criterion> extension() {
        return Extension.of(
                Criterion.class,
                "ED",
                "estimate the dose that gives a mean response",
                given -> {
                    EffectiveDose dose = new EffectiveDose(given);
                    return COptimality.of(dose.factor.name(), dose);
                },
                FACTOR,
                MEAN,
                AT,
                OUTCOME);
    }

    private double[] otherFactors(Options given) {
        List<Factor> factors = given.region().factors();
        Map<String, Node> at = given.find(AT).orElse(Map.of());
        at.forEach((name, value) -> {
            if (Node.of(name).at(value.location()).indexIn(given.region().names(), "factor") == index) {
                throw value.error(name + " is the dose that is sought, so it cannot be set", "Remove it from at.");
            }
        });
        double[] settings = new double[factors.size()];
        for (int j = 0; j < settings.length; j++) {
            Factor other = factors.get(j);
            Node value = at.get(other.name());
            if (value != null) {
                settings[j] =
                        other.isCategorical() ? value.indexIn(other.categories(), "category") : given.number(value);
            } else if (j == index || other.lower() == other.upper()) {
                settings[j] = other.lower();
            } else {
                throw given.error(
                        AT,
                        "the effective dose needs a setting of the factor " + other.name(),
                        "Add it under at, as in at: {" + other.name() + ": "
                                + other.describe(Double.isFinite(other.lower()) ? other.lower() : 0) + "}.");
            }
        }
        return settings;
    }

    @Override
    public double[] at(double[] parameters) {
        RootFinder crossing =
                new RootFinder(dose -> model.predict(pointAt(dose), parameters, scale)[outcome] - level, factor);
        double dose = crossing.find().orElseThrow(() -> unreached(parameters));
        double slope = crossing.slope(dose);
        double[][][] gradients = new double[model.predictions(scale)][parameters.length][1];
        model.predictionGradients(Batch.of(pointAt(dose)), parameters, scale, gradients);
        double[] values = new double[parameters.length + 1];
        Arrays.setAll(values, j -> j < parameters.length ? -gradients[outcome][j][0] / slope : dose);
        if (!Double.isFinite(Columns.largest(values, values.length))
                || Columns.largest(values, parameters.length) == 0) {
            throw unreached(parameters);
        }
        return values;
    }

    private double[] pointAt(double dose) {
        double[] moved = point.clone();
        moved[index] = dose;
        return moved;
    }

    private InputException unreached(double[] parameters) {
        return new InputException(
                InputException.Kind.UNDEFINED,
                written.location(),
                "the mean does not cross " + written.text() + " at any " + factor.name() + ", when "
                        + COptimality.describe(model.parameters(), parameters),
                "Ask for a mean that the curve passes through; under a prior, every curve must.");
    }
}
