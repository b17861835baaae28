package dev.kiefer.api.criterion;

/**
 * A criterion that depends on the design only through the information matrix M. Its objective and gradient are all
 * that it needs to work with every model, region, prior and algorithm.
 */
public interface MatrixCriterion extends Criterion {
    /** The logarithm of a function of M that is positive, concave and homogeneous of degree one; high is best. */
    double objective(Information information);

    @Override
    default Objective objective(Setting setting, double[] parameters) {
        return setting.objective(at(parameters), parameters);
    }

    /** The derivative of the objective by M. */
    double[][] gradient(Information information);

    /** The objective and gradient in the form that the engine uses. Override it for speed, or to add a curvature. */
    default Tangent tangent(Information information) {
        double objective = objective(information);
        return Tangent.of(objective, information, gradient(information))
                .withCeiling(objective + (isSmooth() ? 0 : information.smoothing()));
    }

    /** This criterion at one parameter vector, if it depends on them. */
    default MatrixCriterion at(double[] parameters) {
        return this;
    }

    /** False if the objective has kinks, which it then rounds off by at most {@link Information#smoothing()}. */
    default boolean isSmooth() {
        return true;
    }
}
