package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.api.fit.Reference;
import dev.kiefer.api.numeric.Columns;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The likelihood that a model's plugin supplies, whose nuisance coordinates are fitted again under each hypothesis. */
final class PluginFittedLikelihood implements FittedLikelihood {

    private final Likelihood own;
    private final int parameters;
    private final double[] whole;
    private final double[] coordinates;
    private final double[][] covariance;
    private final Constrained likelihood;

    /** A restricted likelihood keeps its variances as they were fitted, and is then a parabola in the parameters. */
    PluginFittedLikelihood(Likelihood own, int parameters, double[] fit, double[][] inverse) {
        this.own = own;
        this.parameters = parameters;
        whole = fit.clone();
        int size = own.isRestricted() ? parameters : fit.length;
        coordinates = Arrays.copyOf(fit, size);
        covariance = new double[size][];
        Arrays.setAll(covariance, j -> Arrays.copyOf(inverse[j], size));
        likelihood = own.isRestricted() ? new Parabola(coordinates, own.information(whole)) : new Unconstrained(own);
    }

    @Override
    public Constrained likelihood() {
        return likelihood;
    }

    @Override
    public double[] coordinates() {
        return coordinates;
    }

    @Override
    public double[][] covariance() {
        return covariance;
    }

    @Override
    public double[] parameters(double[] at) {
        return Arrays.copyOf(at, parameters);
    }

    @Override
    public double[] form(double[] contrast) {
        return Arrays.copyOf(contrast, coordinates.length);
    }

    @Override
    public List<Reference> references(List<double[]> contrasts) {
        List<Reference> references = own.references(whole, contrasts.toArray(double[][]::new));
        return references.isEmpty()
                ? Collections.nCopies(contrasts.size(), Wald.reference(OptionalInt.empty()))
                : references;
    }

    /**
     * A variance that is fitted again takes up some of the misfit. With m = ν s² independent blocks behind it, twice the fall
     * is m log(1 + t²/m). That is exact for balanced normal blocks, and the manual has simulated levels for others.
     */
    @Override
    public double statistic(double fall, Reference reference) {
        double blocks = blocks(reference);
        return Double.isFinite(blocks) ? blocks * Math.expm1(2 * fall / blocks) : 2 * fall;
    }

    @Override
    public double fall(double statistic, Reference reference) {
        double blocks = blocks(reference);
        return (Double.isFinite(blocks) ? blocks * Math.log1p(statistic / blocks) : statistic) / 2;
    }

    private double blocks(Reference reference) {
        return own.isRestricted() || !reference.isTestable()
                ? Double.POSITIVE_INFINITY
                : reference.degreesOfFreedom() * reference.scale() * reference.scale();
    }

    @Override
    public double[] modest() {
        return likelihood.start(Optional.empty());
    }

    private record Unconstrained(Likelihood own) implements Constrained {
        @Override
        public double value(double[] at) {
            return own.value(at);
        }

        @Override
        public double evaluate(double[] at, double[] score, double[][] information) {
            return own.evaluate(at, score, information);
        }

        @Override
        public double[] start(Optional<double[]> guess) {
            return own.start(guess);
        }

        @Override
        public double deviance(double[] at) {
            return own.deviance(at);
        }
    }

    /** −½ (θ − θ̂)′ I (θ − θ̂), where I is the first rows and columns of a larger matrix. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Parabola(double[] top, double[][] curvature) implements Constrained {
        @Override
        public double value(double[] at) {
            return evaluate(at, new double[top.length], new double[top.length][top.length]);
        }

        @Override
        public double evaluate(double[] at, double[] score, double[][] information) {
            double[] way = top.clone();
            Columns.addScaled(way, -1, at, way.length);
            for (int j = 0; j < way.length; j++) {
                System.arraycopy(curvature[j], 0, information[j], 0, way.length);
                score[j] = Columns.dot(curvature[j], way, way.length);
            }
            return -Columns.dot(score, way, way.length) / 2;
        }

        @Override
        public double[] start(Optional<double[]> guess) {
            return top.clone();
        }

        @Override
        public double deviance(double[] at) {
            return -2 * value(at);
        }
    }
}
