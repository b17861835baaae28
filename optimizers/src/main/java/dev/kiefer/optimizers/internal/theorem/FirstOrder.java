package dev.kiefer.optimizers.internal.theorem;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Factor;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A predictor that is a plane, η = η₀ + Σ βⱼ xⱼ, in a model whose terms span exactly such planes, however its factors are coded. */
final class FirstOrder {

    private final Univariate model;
    private final List<Factor> factors;
    private final double[] origin;
    private final double height;
    private final double[] slopes;

    private FirstOrder(Univariate model, List<Factor> factors, double[] origin, double height, double[] slopes) {
        this.model = model;
        this.factors = factors;
        this.origin = origin;
        this.height = height;
        this.slopes = slopes;
    }

    /** The plane of a model with one more parameter than factors, if its terms and offset are all linear. */
    static Optional<FirstOrder> of(Univariate model, List<Factor> factors, double[] parameters) {
        int k = factors.size();
        int lanes = k + 1;
        if (!model.isFirstOrder()
                || lanes > Batch.CAPACITY
                || factors.stream().anyMatch(factor -> factor.isCategorical() && factor.levelCount() > 2)) {
            return Optional.empty();
        }
        double[][] points = new double[k][];
        Arrays.setAll(points, j -> probes(factors.get(j), j, k));
        Batch batch = new Batch(points, lanes);
        double[][] predictor = new double[1][lanes];
        model.predict(batch, parameters, Model.Response.PREDICTOR, predictor);
        double[] slopes = new double[k];
        Arrays.setAll(slopes, j -> (predictor[0][j + 1] - predictor[0][0]) / (points[j][j + 1] - points[j][0]));
        return Arrays.stream(slopes).allMatch(Double::isFinite)
                ? Optional.of(new FirstOrder(model, factors, batch.row(0), predictor[0][0], slopes))
                : Optional.empty();
    }

    /** One factor's values in a corner, and in its neighbour along each factor. */
    private static double[] probes(Factor factor, int index, int k) {
        double from =
                Double.isFinite(factor.lower()) ? factor.lower() : Double.isFinite(factor.upper()) ? factor.upper() : 0;
        double to = factor.isBounded()
                ? factor.upper()
                : from + (Double.isFinite(factor.upper()) ? -1 : 1) * (1 + Math.abs(from));
        double[] values = new double[k + 1];
        Arrays.fill(values, from);
        values[index + 1] = to;
        return values;
    }

    int size() {
        return slopes.length;
    }

    Factor factor(int j) {
        return factors.get(j);
    }

    double slope(int j) {
        return slopes[j];
    }

    double predictor(double[] point) {
        double predictor = height;
        for (int j = 0; j < slopes.length; j++) {
            predictor += slopes[j] * (point[j] - origin[j]);
        }
        return predictor;
    }

    /** The corner of the ranges at which the predictor, times {@code sign}, is highest. */
    double[] corner(double sign) {
        double[] corner = new double[slopes.length];
        Arrays.setAll(
                corner,
                j -> sign * slopes[j] > 0 ? factor(j).upper() : factor(j).lower());
        return corner;
    }

    /** log u up to a constant, where u = (dμ/dη)² / V(μ) is the weight of a run. */
    double logWeight(double predictor) {
        return 2 * model.link().logSlope(predictor) - model.family().logVariance(model.link(), predictor);
    }

    /** Whether log u differs from a form by the same constant at each of the predictors. */
    boolean hasLogWeight(DoubleUnaryOperator form, double... predictors) {
        double constant = logWeight(predictors[0]) - form.applyAsDouble(predictors[0]);
        for (double predictor : predictors) {
            if (!(Math.abs(logWeight(predictor) - form.applyAsDouble(predictor) - constant) <= 1e-9)) {
                return false;
            }
        }
        return true;
    }
}
