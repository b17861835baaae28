package dev.kiefer.integration.audit.oracle;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A block of runs with a random intercept, or with a working correlation. */
final class Blocks implements Model {
    private final Curve curve;
    private final String method;
    private final double variance;
    private final double correlation;
    private final boolean serial;
    private final Rule effects;

    Blocks(Entry model, Region region) {
        curve = new Curve(model, region);
        Entry information = model.get("information");
        method = information.type();
        variance = model.get("variance", 0).number();
        correlation = information.get("correlation", 0).number();
        serial = information.get("structure", "").text().equals("ar1");
        effects = method.equals("ql") || method.equals("exact")
                ? Rule.normal(32, z -> Math.sqrt(variance) * z)
                : Rule.point(0);
    }

    @Override
    public List<String> parameters() {
        return curve.parameters();
    }

    @Override
    public double[][] predictions(double[] run, double[] theta) {
        return curve.predictions(run, theta);
    }

    @Override
    public double[][] information(double[][] unit, double[] theta) {
        double[][] f = new double[unit.length][];
        Response.Mean[][] means = new Response.Mean[unit.length][effects.size()];
        for (int run = 0; run < unit.length; run++) {
            f[run] = curve.gradient(unit[run], theta);
            double eta = Vectors.dot(f[run], theta);
            Arrays.setAll(
                    means[run], k -> curve.response.mean(eta + effects.nodes().get(k)[0]));
        }
        return method.equals("exact") ? exact(f, means) : quasi(f, means);
    }

    /** Σ ∇P ∇P′/P over the outcomes of binary runs, where P is an outcome's chance averaged over the effect. */
    private double[][] exact(double[][] f, Response.Mean[][] means) {
        double[][] rows = new double[1 << f.length][f[0].length];
        for (int outcome = 0; outcome < rows.length; outcome++) {
            double chance = 0;
            double[] slopes = new double[f.length];
            for (int k = 0; k < effects.size(); k++) {
                double joint = effects.weights().get(k);
                double[] scores = new double[f.length];
                for (int run = 0; run < f.length; run++) {
                    Response.Mean mean = means[run][k];
                    boolean success = (outcome >> run & 1) == 1;
                    joint *= success ? mean.value() : mean.complement();
                    scores[run] = mean.slope() / (success ? mean.value() : -mean.complement());
                }
                chance += joint;
                slopes = joint == 0 ? slopes : Vectors.plus(slopes, joint, scores);
            }
            for (int run = 0; run < f.length && chance > 0; run++) {
                rows[outcome] = Vectors.plus(rows[outcome], slopes[run] / Math.sqrt(chance), f[run]);
            }
        }
        return rows;
    }

    /** D′V⁻¹D, where D is the derivative of the means and V their covariance; the rows are L⁻¹D, with L L′ = V. */
    private double[][] quasi(double[][] f, Response.Mean[][] means) {
        double[][] rows = new double[f.length][];
        double[][] lower = new double[f.length][f.length];
        for (int a = 0; a < f.length; a++) {
            rows[a] = Vectors.times(average(means[a], Response.Mean::slope), f[a]);
            for (int b = 0; b < a; b++) {
                lower[a][b] = (covariance(means, a, b) - Vectors.dot(lower[a], lower[b])) / lower[b][b];
                rows[a] = Vectors.plus(rows[a], -lower[a][b], rows[b]);
            }
            lower[a][a] = Math.sqrt(covariance(means, a, a) - Vectors.dot(lower[a], lower[a]) + Double.MIN_NORMAL);
            rows[a] = Vectors.times(1 / lower[a][a], rows[a]);
        }
        return rows;
    }

    private double covariance(Response.Mean[][] means, int a, int b) {
        double own = average(means[a], curve.response::variance);
        if (method.equals("gee")) {
            return Math.pow(correlation, serial ? a - b : Math.min(1, a - b))
                    * Math.sqrt(own * curve.response.variance(means[b][0]));
        }
        double shared = method.equals("mql") ? variance * means[a][0].slope() * means[b][0].slope() : 0;
        double first = average(means[a], Response.Mean::value);
        double second = average(means[b], Response.Mean::value);
        for (int k = 0; k < effects.size(); k++) {
            shared += effects.weights().get(k) * (means[a][k].value() - first) * (means[b][k].value() - second);
        }
        return shared + (a == b ? own : 0);
    }

    private double average(Response.Mean[] means, ToDoubleFunction<Response.Mean> part) {
        double sum = 0;
        for (int k = 0; k < means.length; k++) {
            sum += effects.weights().get(k) * part.applyAsDouble(means[k]);
        }
        return sum;
    }
}
