package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Reference;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The likelihood −D/2φ of a family and a link, at Pearson's estimate of φ if it has one, as in R's F tests. */
final class UnivariateFittedLikelihood implements FittedLikelihood {

    /** The constant is among the terms if they give all but this share of it. */
    private static final double ROUNDING = 1e-9;

    /** A scale that is ten times too large or small gives a curve of another shape. */
    private static final double SPREAD = 10;

    private final UnivariateEstimator estimator;
    private final Predictor predictor;
    private final Responses responses;
    private final UnivariateLikelihood plain;
    private final Constrained likelihood;
    private final double[][] covariance;
    private final boolean hasIntercept;

    UnivariateFittedLikelihood(UnivariateEstimator estimator, boolean hasIntercept) {
        this.estimator = estimator;
        this.hasIntercept = hasIntercept;
        predictor = estimator.predictor;
        responses = estimator.responses;
        plain = estimator.plain.atDispersion(estimator.dispersion());
        likelihood = estimator.constrained(plain);
        covariance = Matrices.times(
                plain.fixedScale() / estimator.plain.scaleAt(estimator.coordinates()), estimator.covariance());
    }

    @Override
    public Constrained likelihood() {
        return likelihood;
    }

    @Override
    public double[] coordinates() {
        return estimator.coordinates();
    }

    @Override
    public double[][] covariance() {
        return covariance;
    }

    @Override
    public double[] parameters(double[] coordinates) {
        return predictor.parameters(coordinates);
    }

    @Override
    public double[] form(double[] contrast) {
        return predictor.form(contrast);
    }

    @Override
    public List<Reference> references(List<double[]> contrasts) {
        return Collections.nCopies(contrasts.size(), Wald.reference(estimator.degreesOfFreedom()));
    }

    @Override
    public double[] modest() {
        return estimator.linear ? plain.flat() : coordinates();
    }

    @Override
    public boolean isDefined(double[] parameters) {
        return estimator.linear || estimator.isDefined(parameters);
    }

    @Override
    public OptionalDouble constantMean() {
        if (estimator.linear && (hasIntercept || !spansConstant())) {
            return OptionalDouble.empty();
        }
        double mean = Columns.dot(responses.amounts, responses.means, responses.means.length) / responses.total();
        double deviance = 0;
        for (int i = 0; i < responses.means.length; i++) {
            deviance += responses.amounts[i] * responses.family.deviance(responses.means[i], mean);
        }
        return OptionalDouble.of(-deviance / (2 * plain.fixedScale()));
    }

    /** As the proportions of a mixture do, or all the categories of a factor. The columns are orthonormal. */
    private boolean spansConstant() {
        int rows = responses.means.length;
        double given = Arrays.stream(predictor.gradient(coordinates()))
                .mapToDouble(column -> Math.pow(Arrays.stream(column).sum(), 2))
                .sum();
        return given > (1 - ROUNDING) * rows && IntStream.range(0, rows).allMatch(i -> predictor.offset(i) == 0);
    }

    @Override
    public OptionalDouble oneSidedFall(double alpha) {
        return responses.hasOneOutcome()
                ? OptionalDouble.of(new OneOutcome(responses).fall(alpha) / plain.fixedScale())
                : OptionalDouble.empty();
    }

    /** The start of the fit, which is usually the problem's parameters, and that with each parameter made larger and smaller. */
    @Override
    public List<double[]> otherStarts() {
        if (estimator.linear) {
            return List.of();
        }
        List<double[]> starts = new ArrayList<>(List.of(estimator.origin()));
        for (int j = 0; j < predictor.size(); j++) {
            for (double factor : new double[] {SPREAD, 1 / SPREAD}) {
                double[] start = estimator.origin().clone();
                start[j] *= factor;
                starts.add(start);
            }
        }
        return starts;
    }
}
