package dev.kiefer.api.model;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Divergences;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** The divergence between two models of one response: the rival family's deviance over 2φ, and any {@link FamilyGap}. */
final class UnivariateDivergence implements Divergence {
    private static final int PROBES = 16;

    private final Univariate model;
    private final Univariate rival;
    private final Weighting own;
    private final Weighting other;
    private final DoubleUnaryOperator gap;

    /** Shares of successes are compared by their log odds, which stay apart where the means round to one. */
    private final boolean byOdds;

    UnivariateDivergence(Univariate model, Univariate rival) {
        this.model = model;
        this.rival = rival;
        own = Weighting.of(model.family(), model.link());
        other = Weighting.of(rival.family(), rival.link());
        gap = FamilyGap.between(model.family(), rival.family());
        byOdds = rival.family().variancePowers().equals(Optional.of(new VariancePowers(1, 1)));
    }

    @Override
    public Target from(Batch units, double[] parameters) {
        int lanes = units.size();
        double[] levels = new double[lanes];
        double[] gaps = new double[lanes];
        try (Scratch scratch = Scratch.open()) {
            double[] predictors = predictors(model, units, parameters, scratch);
            for (int lane = 0; lane < lanes; lane++) {
                boolean defined = own.range().contains(predictors[lane]);
                levels[lane] = defined ? level(model.link(), predictors[lane]) : Double.NaN;
                gaps[lane] = defined ? gap.applyAsDouble(levels[lane]) : Double.NaN;
            }
        }
        return new Target() {
            @Override
            public void fill(double[] values, double[] out) {
                try (Scratch scratch = Scratch.open()) {
                    double[] predictors = predictors(rival, units, values, scratch);
                    for (int lane = 0; lane < lanes; lane++) {
                        out[lane] = gaps[lane] + divergence(levels[lane], predictors[lane]);
                    }
                }
            }

            @Override
            public void gradient(double[] values, double[][] out) {
                try (Scratch scratch = Scratch.open()) {
                    double[] slopes = predictors(rival, units, values, scratch);
                    for (int lane = 0; lane < lanes; lane++) {
                        slopes[lane] = slope(levels[lane], slopes[lane]);
                    }
                    rival.predictionGradients(units, values, Model.Response.PREDICTOR, new double[][][] {out});
                    for (int j = 0; j < values.length; j++) {
                        Columns.multiply(out[j], out[j], slopes, lanes);
                    }
                }
            }
        };
    }

    @Override
    public int rank() {
        return 1;
    }

    @Override
    public void factor(Batch units, double[] values, double[][][] out) {
        rival.factor(units, values, out);
    }

    private static double[] predictors(Model of, Batch units, double[] parameters, Scratch scratch) {
        double[][] predictors = scratch.columns(1);
        of.predict(units, parameters, Model.Response.PREDICTOR, predictors);
        return predictors[0];
    }

    /** The mean, or its log odds. */
    private double level(Link link, double predictor) {
        return byOdds ? link.logMean(predictor) - link.logComplement(predictor) : link.mean(predictor);
    }

    private double divergence(double truth, double predictor) {
        double level = other.range().contains(predictor) ? level(rival.link(), predictor) : Double.NaN;
        double half = level == truth
                ? 0
                : byOdds ? Divergences.bernoulli(truth, level) : rival.family().deviance(truth, level) / 2;
        return Double.isNaN(half)
                ? Double.POSITIVE_INFINITY
                : half / rival.family().dispersion();
    }

    /** The derivative by the rival's predictor: (ν − μ) ν′ / (φ V(ν)). */
    private double slope(double truth, double predictor) {
        Link link = rival.link();
        double level = level(link, predictor);
        double difference = byOdds ? Divergences.bernoulliSlope(truth, level) : level - truth;
        double ratio = Math.exp(link.logSlope(predictor) - rival.family().logVariance(link, predictor));
        return difference == 0
                ? 0
                : difference
                        * Math.copySign(ratio, link.slope(predictor))
                        / rival.family().dispersion();
    }

    /** Whether the predictor is linear, and the slope rises with it at true means from one end of the range to the other. */
    @Override
    public boolean isConvex() {
        if (!rival.isLinear() || other.range().pole().isPresent()) {
            return false;
        }
        for (int i = 1; i < PROBES; i++) {
            double truth = level(rival.link(), other.range().inside((double) i / PROBES));
            double before = Double.NEGATIVE_INFINITY;
            for (int k = 1; k < PROBES; k++) {
                double slope = slope(truth, other.range().inside((double) k / PROBES));
                if (!(slope >= before - 1e-9 * Math.abs(before))) {
                    return false;
                }
                before = slope;
            }
        }
        return true;
    }
}
