package dev.kiefer.integration.audit.oracle;

import java.util.List;
import java.util.stream.Stream;

/** w = (y^λ − 1)/λ is normal with mean f′β. The information is the covariance of the score, on the manual's seven nodes. */
record Transformation(Formula formula) implements Model {
    private static final Rule RESIDUALS = Rule.normal(7, z -> z);

    @Override
    public List<String> parameters() {
        return Stream.concat(formula.names("").stream(), Stream.of("sigma", "lambda"))
                .toList();
    }

    @Override
    public double[][] information(double[][] unit, double[] theta) {
        double[] f = formula.row(unit[0]);
        double sigma = theta[f.length];
        double lambda = theta[f.length + 1];
        double[][] scores = new double[RESIDUALS.size()][];
        double[] mean = new double[theta.length];
        for (int k = 0; k < scores.length; k++) {
            double z = RESIDUALS.nodes().get(k)[0];
            double w = Vectors.dot(f, theta) + sigma * z;
            double logY = lambda == 0 ? w : Math.log1p(lambda * w) / lambda;
            // ∂w/∂λ = (y^λ log y − w)/λ
            double slope = lambda == 0 ? w * w / 2 : ((1 + lambda * w) * logY - w) / lambda;
            scores[k] = Vectors.join(Vectors.times(z / sigma, f), (z * z - 1) / sigma, logY - z * slope / sigma);
            mean = Vectors.plus(mean, RESIDUALS.weights().get(k), scores[k]);
        }
        for (int k = 0; k < scores.length; k++) {
            scores[k] = Vectors.times(Math.sqrt(RESIDUALS.weights().get(k)), Vectors.plus(scores[k], -1, mean));
        }
        return scores;
    }
}
