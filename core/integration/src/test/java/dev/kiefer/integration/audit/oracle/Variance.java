package dev.kiefer.integration.audit.oracle;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A normal response with mean f′β and log variance z′γ: the information is f f′/σ² for β, and z z′/2 for γ. */
record Variance(Formula mean, Formula logVariance) implements Model {
    @Override
    public List<String> parameters() {
        return Stream.concat(mean.names("").stream(), logVariance.names(":log-variance").stream())
                .toList();
    }

    @Override
    public double[][] information(double[][] unit, double[] theta) {
        double[] f = mean.row(unit[0]);
        double[] z = Vectors.join(new double[f.length], logVariance.row(unit[0]));
        return new double[][] {
            Vectors.times(Math.exp(-Vectors.dot(z, theta) / 2), Arrays.copyOf(f, theta.length)),
            Vectors.times(Math.sqrt(0.5), z)
        };
    }

    @Override
    public double[][] predictions(double[] run, double[] theta) {
        return new double[][] {Arrays.copyOf(mean.row(run), theta.length)};
    }
}
