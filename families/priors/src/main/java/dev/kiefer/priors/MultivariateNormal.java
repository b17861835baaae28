package dev.kiefer.priors;

import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.prior.Marginal;
import dev.kiefer.api.prior.Prior;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The prior θ = mean + L z, where z is standard normal and L L′ is the covariance. */
final class MultivariateNormal implements Prior {
    static final Option<double[]> MEAN = Option.of(
            "mean",
            "the best guess of each parameter",
            Option.Shape.ANY,
            (node, given) -> given.parameters(given.model(), node));
    static final Option<double[][]> COVARIANCE =
            Option.matrix("covariance", "their covariance matrix, in the order of the parameters");

    /** A parameter that the others leave a smaller share of its variance than this is determined by them. */
    private static final double LEAST_OWN_VARIANCE = 1e-14;

    private final double[] mean;
    private final double[][] root;
    private final List<Marginal> sources;

    private MultivariateNormal(double[] mean, double[][] root) {
        this.mean = mean;
        this.root = root;
        this.sources = Collections.nCopies(mean.length, new Normal(0, 1));
    }

    static Prior read(Options options) {
        double[] mean = options.get(MEAN);
        double[][] covariance = options.get(COVARIANCE);
        List<String> names = options.model().parameters();
        if (covariance.length != mean.length || covariance[0].length != mean.length) {
            throw options.error(
                    COVARIANCE,
                    "the covariance is " + covariance.length + " by " + covariance[0].length + ", but the model has "
                            + mean.length + " parameters",
                    "Give a row and a column for each of " + String.join(", ", names) + ".");
        }
        double[][] root = Matrices.cholesky(correlation(options, covariance, names))
                .filter(found ->
                        IntStream.range(0, found.length).allMatch(i -> found[i][i] * found[i][i] > LEAST_OWN_VARIANCE))
                .orElseThrow(
                        () -> options.error(
                                COVARIANCE,
                                "the covariance is not positive definite",
                                "Check that every correlation is between -1 and 1, and copy a fitted covariance with all its digits."));
        for (int i = 0; i < root.length; i++) {
            Columns.scale(root[i], Math.sqrt(covariance[i][i]), root[i], root.length);
        }
        return new MultivariateNormal(mean, root);
    }

    /** The correlations, which can be factorised whatever the units of the parameters. */
    private static double[][] correlation(Options options, double[][] covariance, List<String> names) {
        double[][] correlation = Matrices.identity(covariance.length);
        for (int i = 0; i < covariance.length; i++) {
            if (!(covariance[i][i] > 0)) {
                throw options.error(
                        COVARIANCE,
                        "the covariance is not positive definite: the variance of " + names.get(i)
                                + " is not above zero",
                        "Give every parameter a positive variance, or fix some by giving each its own prior under parameters.");
            }
            for (int j = 0; j < i; j++) {
                double scale = Math.sqrt(covariance[i][i]) * Math.sqrt(covariance[j][j]);
                if (Math.abs(covariance[i][j] - covariance[j][i]) > 1e-6 * scale) {
                    throw options.error(
                            COVARIANCE,
                            "the covariance is not symmetric: its two entries for " + names.get(j) + " and "
                                    + names.get(i) + " differ",
                            "Make them equal.");
                }
                correlation[i][j] = covariance[i][j] / scale;
                correlation[j][i] = correlation[i][j];
            }
        }
        return correlation;
    }

    @Override
    public List<Marginal> sources() {
        return sources;
    }

    @Override
    public double[] parameters(double[] values) {
        double[] parameters = Matrices.times(root, values);
        Columns.addScaled(parameters, 1, mean, mean.length);
        return parameters;
    }

    @Override
    public double[] mean() {
        return mean.clone();
    }

    @Override
    public double[][] covariance() {
        return Matrices.gram(Matrices.transpose(root));
    }
}
