package dev.kiefer.models.internal.univariate;

import dev.kiefer.api.Extension;
import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.expression.ResponseTerm;
import dev.kiefer.api.expression.Scope;
import dev.kiefer.api.fit.ResponseForm;
import dev.kiefer.api.model.Divergence;
import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Link;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.PredictorRange;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.model.Weighting;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Field;
import dev.kiefer.models.internal.predictor.Curve;
import dev.kiefer.models.internal.predictor.ModelKeys;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A model with any predictor η(x, θ), family and link: one run's factor is √u ∂η/∂θ. */
public final class Nonlinear implements Univariate {
    private static final Option<Family> FAMILY = Weighting.FAMILY.orElse("normal");

    /** A mean that would move less than this if a parameter doubled has reached its limit but for rounding. */
    private static final double UNMOVED = 1e-8;

    private final Curve curve;
    private final Weighting weighting;
    private final Optional<ResponseTerm> response;
    private final Map<String, String> description;

    private Nonlinear(Options given) {
        weighting = Weighting.read(given, FAMILY);
        curve = Curve.read(given, List.of());
        response = given.find(ResponseTerm.OPTION);
        ModelKeys.checkFamily(given, weighting, response);
        description = ModelKeys.description(given, weighting.description(), Curve.PREDICTOR);
    }

    public static Extension<Model> extension() {
        return Extension.of(
                Model.class,
                "nonlinear",
                "a predictor that is any expression in factors and named parameters",
                Nonlinear::new,
                Curve.PREDICTOR,
                FAMILY,
                Weighting.LINK,
                Scope.CODING,
                ResponseTerm.OPTION);
    }

    @Override
    public List<String> parameters() {
        return curve.names();
    }

    @Override
    public void factor(Batch units, double[] parameters, double[][][] factor) {
        try (Scratch scratch = Scratch.open()) {
            weigh(
                    curve.gradient().view(units, parameters, scratch),
                    lane -> parameters,
                    units.size(),
                    factor[0],
                    scratch);
        }
    }

    @Override
    public void factorAcross(double[] unit, Batch draws, double[][][] factor) {
        try (Scratch scratch = Scratch.open()) {
            weigh(curve.gradient().viewAcross(unit, draws, scratch), draws::row, draws.size(), factor[0], scratch);
        }
    }

    private void weigh(
            double[][] gradient, IntFunction<double[]> parameters, int lanes, double[][] out, Scratch scratch) {
        double[] roots = scratch.column();
        weighting.roots(gradient[gradient.length - 1], roots, lanes);
        for (int lane = 0; lane < lanes && !weighting.range().isWholeLine(); lane++) {
            roots[lane] =
                    Double.isNaN(roots[lane]) && isCertain(new Batch(gradient, lanes).row(lane), parameters.apply(lane))
                            ? 0
                            : roots[lane];
        }
        multiply(gradient, roots, lanes, out);
    }

    /**
     * Whether the mean is on an edge of its range whatever the parameters, as a count of v x/(k + x) is at x = 0 and
     * pnorm(z) is to all its digits beyond z = 8.3, and the information falls to zero on the way there. The values are the gradient and then the predictor.
     */
    private boolean isCertain(double[] values, double[] parameters) {
        double predictor = values[values.length - 1];
        PredictorRange range = weighting.range();
        boolean isOnEdge = predictor == range.lowest() || predictor == range.highest();
        return isOnEdge
                && IntStream.range(0, parameters.length)
                        .allMatch(j -> Math.abs(values[j] * (parameters[j] == 0 ? 1 : parameters[j])) <= UNMOVED)
                && 1e-12 * weighting.root(predictor + (predictor == range.lowest() ? 1e-12 : -1e-12)) < 1e-3;
    }

    /**
     * Multiplies the gradient by a weight that falls with the link's slope. An infinite predictor, such as log 0, whose mean
     * is an end of the family's range has the limit zero: the slope falls exponentially, and the gradient grows like η.
     */
    private void multiply(double[][] gradient, double[] weights, int lanes, double[][] out) {
        double[] predictors = gradient[gradient.length - 1];
        for (int j = 0; j < gradient.length - 1; j++) {
            Columns.multiply(out[j], weights, gradient[j], lanes);
        }
        for (int lane = 0; lane < lanes; lane++) {
            if (Double.isInfinite(predictors[lane]) && isSaturated(predictors[lane])) {
                for (int j = 0; j < gradient.length - 1; j++) {
                    out[j][lane] = 0;
                }
            }
        }
    }

    private boolean isSaturated(double predictor) {
        return Double.isInfinite(predictor)
                && Double.isFinite(link().mean(predictor))
                && weighting.root(Math.copySign(1e6, predictor)) < 1e-8;
    }

    @Override
    public void predict(Batch units, double[] parameters, Response scale, double[][] out) {
        curve.expression().evaluate(units, parameters, out[0]);
        for (int lane = 0; scale == Response.MEAN && lane < units.size(); lane++) {
            out[0][lane] = link().mean(out[0][lane]);
        }
    }

    /** One point takes no columns, which makes a search along a curve several times as fast. */
    @Override
    public double[] predict(double[] unit, double[] parameters, Response scale) {
        double predictor = curve.expression().evaluate(unit, parameters);
        return new double[] {scale == Response.MEAN ? link().mean(predictor) : predictor};
    }

    @Override
    public void predictionGradients(Batch units, double[] parameters, Response scale, double[][][] out) {
        try (Scratch scratch = Scratch.open()) {
            double[][] gradient = curve.gradient().view(units, parameters, scratch);
            double[] slopes = scratch.column();
            for (int lane = 0; lane < units.size(); lane++) {
                slopes[lane] = scale == Response.MEAN ? link().slope(gradient[parameters.length][lane]) : 1;
            }
            multiply(gradient, slopes, units.size(), out[0]);
        }
    }

    @Override
    public Optional<InputException> objection(double[] unit, double[] parameters) {
        double predictor = curve.expression().evaluate(unit, parameters);
        return isSaturated(predictor) || isCertain(curve.gradient().at(unit, parameters), parameters)
                ? Optional.empty()
                : curve.objection(unit, parameters).or(() -> weighting.objection(predictor));
    }

    @Override
    public Optional<Field> strain(double[] parameters) {
        PredictorRange range = weighting.range();
        // Where every finite predictor will do, the danger is a pole of the expression itself.
        return Optional.of((units, out) -> {
            curve.expression().evaluate(units, parameters, out);
            for (int lane = 0; lane < units.size(); lane++) {
                out[lane] = range.isWholeLine() ? Math.min(Math.abs(out[lane]), 1e300) : range.strain(out[lane]);
            }
        });
    }

    @Override
    public Optional<double[]> placeholder() {
        return isLinear() && weighting.isConstant() && weighting.range().isWholeLine()
                ? Optional.of(new double[parameters().size()])
                : Optional.empty();
    }

    @Override
    public Node completeRival(Node rival, Node own) {
        Node complete = Univariate.super.completeRival(rival, own);
        return rival.find(Curve.PREDICTOR.name()).isPresent() ? Divergence.inheriting(complete, own, "type") : complete;
    }

    @Override
    public Family family() {
        return weighting.family();
    }

    @Override
    public Link link() {
        return weighting.link();
    }

    @Override
    public boolean isLinear() {
        return curve.isLinear();
    }

    @Override
    public boolean isFirstOrder() {
        return curve.expression().isLinearIn(factor -> true);
    }

    @Override
    public ResponseForm responseForm() {
        return response.map(ResponseTerm::asForm).orElse(ResponseForm.Y);
    }

    @Override
    public Map<String, String> description() {
        return description;
    }
}
