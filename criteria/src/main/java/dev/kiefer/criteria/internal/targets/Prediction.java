package dev.kiefer.criteria.internal.targets;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.criterion.Target;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Factor;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The mean of one outcome of a single run, as a target reads and uses it. */
final class Prediction {

    static final Option<Integer> OUTCOME = Option.integer(
                    "outcome", "of several outcomes, the number of the one whose probability is meant")
            .orElse("1");

    /** For settings that leave no factor free. */
    static final int NO_FACTOR = -1;

    /** Predictors on both sides of zero, where a link that has a pole or an edge shows it. */
    private static final double[] PROBES = {-2, -1, 1, 2};

    private final Model model;
    private final List<Factor> factors;
    private final int outcome;

    Prediction(Options given) {
        model = given.model().predictive();
        factors = given.region().factors();
        if (model.unit().size() > 1) {
            throw new InputException(
                    InputException.Kind.UNSUPPORTED,
                    given.node().location(),
                    "no setting gives a mean here, because the chance of an alternative depends on the others in its set",
                    "Use type c with a function of the parameters, such as a willingness to pay.");
        }
        outcome = given.get(OUTCOME) - 1;
        if (outcome < 0 || outcome >= model.outcomes().size()) {
            throw given.error(
                    OUTCOME,
                    "the model has no outcome " + (outcome + 1),
                    "Give a number from 1 to " + model.outcomes().size() + ".");
        }
    }

    static Option<Map<String, Node>> settings(String name, String summary) {
        return Option.<Map<String, Node>>of(name, summary, Option.Shape.MAP, (node, given) -> node.entries())
                .optional();
    }

    /** The point that some settings name. They must set each factor that varies, except the free one. */
    double[] point(Options given, Option<?> option, Map<String, Node> at, int free) {
        at.forEach((name, value) -> {
            if (Node.of(name).at(value.location()).indexIn(given.region().names(), "factor") == free) {
                throw value.error(name + " is the dose that is sought, so it cannot be set", "Remove it from at.");
            }
        });
        double[] point = new double[factors.size()];
        for (int j = 0; j < point.length; j++) {
            Factor factor = factors.get(j);
            Node value = at.get(factor.name());
            if (value != null) {
                point[j] =
                        factor.isCategorical() ? value.indexIn(factor.categories(), "category") : given.number(value);
            } else if (j == free || factor.lower() == factor.upper()) {
                point[j] = factor.lower();
            } else {
                throw given.error(
                        option,
                        (free == NO_FACTOR ? "the mean" : "the effective dose") + " needs a setting of the factor "
                                + factor.name(),
                        "Add it under at, as in at: {" + factor.name() + ": "
                                + factor.describe(Double.isFinite(factor.lower()) ? factor.lower() : 0) + "}.");
            }
        }
        return point;
    }

    /** "mean" or "probability", and of several outcomes which one's. */
    String noun() {
        if (highestMean() == 1) {
            return "probability";
        }
        return model.outcomes().size() == 1
                ? model.outcomes().get(0)
                : "probability of " + model.outcomes().get(outcome);
    }

    /** Settings in words, such as "dose = 2, strain = wild". */
    static String describe(Map<String, Node> settings) {
        return settings.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + entry.getValue())
                .collect(Collectors.joining(", "));
    }

    /** The highest mean that the model's family allows, if it has one. */
    double highestMean() {
        return model instanceof Univariate one ? one.family().highestMean() : Double.POSITIVE_INFINITY;
    }

    /** Whether the model's family and link can give a mean. */
    boolean canBe(double mean) {
        return !(model instanceof Univariate one)
                || (mean > one.family().lowestMean()
                        && mean < one.family().highestMean()
                        && Double.isFinite(one.link().predictor(mean)));
    }

    /** What is zero where the mean at a point has a value. It uses a link's predictor, which does not flatten out as its mean does. */
    Target equalling(double[] point, double mean) {
        return model instanceof Univariate one
                ? new Combination(
                        Model.Response.PREDICTOR,
                        List.of(point),
                        new double[] {1},
                        canBe(mean) ? one.link().predictor(mean) : Double.NaN)
                : combination(List.of(point), new double[] {1}, mean);
    }

    /** The predictor at a point, if the link takes every one to a possible mean, in rising order. */
    Optional<Target.Linked> linked(double[] point) {
        if (!(model instanceof Univariate one)) {
            return Optional.empty();
        }
        double[] means = Arrays.stream(PROBES).map(one.link()::mean).toArray();
        boolean rises = IntStream.range(1, means.length).allMatch(k -> means[k] > means[k - 1]);
        return rises
                        && Arrays.stream(means).allMatch(this::canBe)
                        && one.link().lowestPredictor() == Double.NEGATIVE_INFINITY
                        && one.link().highestPredictor() == Double.POSITIVE_INFINITY
                ? Optional.of(new Target.Linked(
                        new Combination(Model.Response.PREDICTOR, List.of(point), new double[] {1}, 0), one.link()))
                : Optional.empty();
    }

    /** Σ wₖ μ(xₖ) − c. */
    Target combination(List<double[]> points, double[] weights, double constant) {
        return new Combination(Model.Response.MEAN, points, weights, constant);
    }

    private final class Combination implements Target {
        private final Model.Response scale;
        private final List<double[]> points;
        private final double[] weights;
        private final double constant;

        Combination(Model.Response scale, List<double[]> points, double[] weights, double constant) {
            this.scale = scale;
            this.points = points;
            this.weights = weights;
            this.constant = constant;
        }

        @Override
        public double value(double[] parameters) {
            double sum = -constant;
            for (int k = 0; k < weights.length; k++) {
                sum += weights[k] * model.predict(points.get(k), parameters, scale)[outcome];
            }
            return sum;
        }

        @Override
        public double[] gradient(double[] parameters) {
            double[] sum = new double[parameters.length];
            for (int k = 0; k < weights.length; k++) {
                Columns.addScaled(
                        sum,
                        weights[k],
                        model.predictionGradient(points.get(k), parameters, scale)[outcome],
                        sum.length);
            }
            return sum;
        }
    }
}
