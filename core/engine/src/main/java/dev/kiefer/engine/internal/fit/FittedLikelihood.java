package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.criterion.Target;
import dev.kiefer.api.fit.Reference;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The likelihood of a fit, as tests and profiles use it: with any dispersion held at its estimate, so that twice a fall is a
 * chi-squared statistic, or a multiple of an F. It holds until its estimator fits again, and belongs to one thread.
 */
interface FittedLikelihood {

    Constrained likelihood();

    /** Those of the fit. */
    double[] coordinates();

    /** That of the coordinates. */
    double[][] covariance();

    /** The model's parameters, which are linear in the coordinates. */
    double[] parameters(double[] coordinates);

    /** The form in the coordinates that equals a contrast of the parameters. */
    double[] form(double[] contrast);

    /** The distribution of each contrast's estimate over its standard error. */
    List<Reference> references(List<double[]> contrasts);

    /** The square of the t statistic that a fall in the likelihood stands for; or for several contrasts, the sum of such. */
    default double statistic(double fall, Reference reference) {
        return 2 * fall;
    }

    /** The inverse of {@link #statistic}. */
    default double fall(double statistic, Reference reference) {
        return statistic / 2;
    }

    /** Coordinates that are possible and give the terms little or no effect, from which a fit without some can start. */
    double[] modest();

    /** Coordinates away from the fit, near which a curve may have another peak of likelihood when a target is held fixed. */
    default List<double[]> otherStarts() {
        return List.of();
    }

    /** Whether the model is as well defined at some parameters as at the fit. */
    default boolean isDefined(double[] parameters) {
        return true;
    }

    /** The highest likelihood of one mean for all runs, if leaving out the terms would not give that model. */
    default OptionalDouble constantMean() {
        return OptionalDouble.empty();
    }

    /** The fall at a one-sided limit, if the results are all of one outcome. */
    default OptionalDouble oneSidedFall(double alpha) {
        return OptionalDouble.empty();
    }

    /** A function of the parameters as one of the coordinates. */
    default Target inCoordinates(Target function) {
        return new Target() {
            @Override
            public double value(double[] coordinates) {
                return function.value(parameters(coordinates));
            }

            @Override
            public double[] gradient(double[] coordinates) {
                return form(function.gradient(parameters(coordinates)));
            }
        };
    }

    /** The standard error of a contrast of the parameters. */
    default double standardError(double[] contrast) {
        double[] form = form(contrast);
        return Math.sqrt(Columns.dot(form, Matrices.times(covariance(), form), form.length));
    }
}
