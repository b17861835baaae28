package dev.kiefer.models.internal.normal;

import dev.kiefer.api.InputException;
import dev.kiefer.api.expression.Formula;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Digits;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import dev.kiefer.models.internal.predictor.Curve;
import dev.kiefer.models.internal.predictor.ModelKeys;
import dev.kiefer.models.internal.predictor.Predicted;
import dev.kiefer.models.internal.predictor.Predictors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** μ, σ and λ of a {@link BoxCoxLaw}. The last two are the last two parameters. */
abstract class BoxCoxPredictors implements Predictors {
    static final List<String> OWN = List.of("sigma", "lambda");

    private final List<String> names;
    private final int terms;

    private BoxCoxPredictors(List<String> coefficients) {
        names = Stream.concat(coefficients.stream(), OWN.stream()).toList();
        terms = coefficients.size();
    }

    /** μ is linear in the coefficients. */
    static Predictors of(Formula formula) {
        return new BoxCoxPredictors(formula.columns()) {
            @Override
            public Predicted at(Batch units, double[] parameters, Scratch scratch) {
                Predicted predicted = begin(parameters, units.size(), scratch);
                double[][] columns = formula.view(units, scratch);
                formula.predictor(units, columns, parameters, predicted.values()[0]);
                predicted.dependsOn(0, 0, columns);
                return predicted;
            }

            @Override
            public Predicted across(double[] unit, Batch draws, Scratch scratch) {
                Predicted predicted = begin(draws, scratch);
                predicted.dependsOn(
                        0, 0, formula.predictorAcross(unit, draws, predicted.values()[0]));
                return predicted;
            }

            @Override
            public Optional<InputException> objection(double[] unit, double[] parameters) {
                return formula.objection(unit);
            }

            @Override
            public boolean isLinear() {
                return true;
            }
        };
    }

    /** Both sides are transformed: μ is the transformation of the curve, which is then the median of y. */
    static Predictors of(Curve curve) {
        return new BoxCoxPredictors(curve.names()) {
            @Override
            public Predicted at(Batch units, double[] parameters, Scratch scratch) {
                return transform(
                        curve.gradient().view(units, parameters, scratch),
                        begin(parameters, units.size(), scratch),
                        scratch);
            }

            @Override
            public Predicted across(double[] unit, Batch draws, Scratch scratch) {
                return transform(curve.gradient().viewAcross(unit, draws, scratch), begin(draws, scratch), scratch);
            }

            @Override
            public Optional<InputException> objection(double[] unit, double[] parameters) {
                double median = curve.expression().evaluate(unit, parameters);
                return median <= 0
                        ? Optional.of(ModelKeys.undefined(
                                "the predictor is " + Digits.rounded(median, 4)
                                        + ", but only positive numbers can be transformed",
                                "Narrow the factors' ranges, so that the predictor stays above zero."))
                        : curve.objection(unit, parameters);
            }

            @Override
            public boolean isLinear() {
                return false;
            }
        };
    }

    /** μ = η^(λ) has the derivative η^(λ−1) by the curve η, and one of its own by λ. */
    private static Predicted transform(double[][] gradient, Predicted predicted, Scratch scratch) {
        int terms = gradient.length - 1;
        int lanes = predicted.batch().size();
        double[][] columns = scratch.columns(terms);
        double[] byCurve = scratch.column();
        double[] byLambda = scratch.column();
        for (int lane = 0; lane < lanes; lane++) {
            double lambda = predicted.values()[2][lane];
            double log = gradient[terms][lane] > 0 ? Math.log(gradient[terms][lane]) : Double.NaN;
            predicted.values()[0][lane] = BoxCox.transform(log, lambda);
            byCurve[lane] = Math.exp((lambda - 1) * log);
            byLambda[lane] = BoxCox.slope(log, predicted.values()[0][lane], lambda);
        }
        for (int j = 0; j < terms; j++) {
            Columns.multiply(columns[j], byCurve, gradient[j], lanes);
        }
        predicted.dependsOn(0, 0, columns);
        predicted.dependsOn(0, terms + 1, new double[][] {byLambda});
        return predicted;
    }

    @Override
    public final List<String> parameters() {
        return names;
    }

    final Predicted begin(double[] parameters, int lanes, Scratch scratch) {
        double[][] values = scratch.columns(3);
        Arrays.fill(values[1], 0, lanes, parameters[terms]);
        Arrays.fill(values[2], 0, lanes, parameters[terms + 1]);
        return begin(values, lanes);
    }

    final Predicted begin(Batch draws, Scratch scratch) {
        return begin(new double[][] {scratch.column(), draws.column(terms), draws.column(terms + 1)}, draws.size());
    }

    private Predicted begin(double[][] values, int lanes) {
        Predicted predicted = new Predicted(values, lanes);
        predicted.dependsOn(1, terms, new double[] {1});
        predicted.dependsOn(2, terms + 1, new double[] {1});
        return predicted;
    }
}
