package dev.kiefer.integration.audit.oracle;

import java.util.Arrays;
import java.util.List;

/** The multinomial logit of a choice set: the information is Σ πⱼ (fⱼ − f̄)(fⱼ − f̄)′, where f̄ = Σ πⱼ fⱼ. */
record Choice(Formula utility) implements Model {
    @Override
    public List<String> parameters() {
        return utility.names("");
    }

    @Override
    public double[][] information(double[][] unit, double[] theta) {
        return rows(Arrays.stream(unit).map(utility::row).toArray(double[][]::new), theta);
    }

    /** The rows √πⱼ ∇log πⱼ, where πⱼ is proportional to exp(fⱼ′θ). */
    static double[][] rows(double[][] f, double[] theta) {
        double[] chances = chances(f, theta);
        double[][] rows = new double[f.length][theta.length];
        for (int j = 0; j < f.length; j++) {
            for (int k = 0; k < f.length; k++) {
                for (int column = 0; column < theta.length; column++) {
                    rows[j][column] += chances[k] * (f[j][column] - f[k][column]);
                }
            }
            rows[j] = Vectors.times(Math.sqrt(chances[j]), rows[j]);
        }
        return rows;
    }

    static double[] chances(double[][] f, double[] theta) {
        double[] odds = new double[f.length];
        double total = 0;
        for (int j = 0; j < f.length; j++) {
            odds[j] = Math.exp(Vectors.dot(f[j], theta) - Vectors.dot(f[0], theta));
            total += odds[j];
        }
        return Vectors.times(1 / total, odds);
    }
}
