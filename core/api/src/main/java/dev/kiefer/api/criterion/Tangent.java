package dev.kiefer.api.criterion;

import dev.kiefer.api.internal.ProductCurvature;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A matrix criterion near one M, in whitened coordinates. There a unit's factor is z = W G and M is the identity, so
 * that nothing is badly scaled. The gradient is a matrix H of trace one, and the sensitivity is trace z′Hz.
 */
public final class Tangent {
    private final double objective;
    private final double ceiling;
    private final double @Nullable [][] rows;
    private final @Nullable UnaryOperator<double[][]> curvature;

    private Tangent(
            double objective,
            double ceiling,
            double @Nullable [][] rows,
            @Nullable UnaryOperator<double[][]> curvature) {
        this.objective = objective;
        this.ceiling = ceiling;
        this.rows = rows;
        this.curvature = curvature;
    }

    /** The tangent of an objective that is (log det M)/p plus a constant, whose H is the identity over p. */
    public static Tangent isotropic(double objective) {
        return new Tangent(objective, objective, null, null);
    }

    /** The tangent whose H is the sum of the outer products of the rows. */
    public static Tangent ofRows(double objective, double[][] rows) {
        return new Tangent(objective, objective, rows, null);
    }

    /** The tangent with a given derivative by M itself. */
    public static Tangent of(double objective, Information information, double[][] gradient) {
        double[][] root = information.root();
        double[][] whitened = Matrices.times(Matrices.transpose(root), Matrices.times(gradient, root));
        if (!Double.isFinite(Matrices.inner(whitened, whitened))) {
            return ofRows(Double.NaN, whitened);
        }
        Matrices.Spectrum spectrum = Matrices.eigen(whitened);
        double[][] rows = spectrum.vectors();
        for (int k = 0; k < rows.length; k++) {
            Columns.scale(rows[k], Math.sqrt(Math.max(0, spectrum.values()[k])), rows[k], rows.length);
        }
        return ofRows(objective, rows);
    }

    /** This tangent with the second derivative: the map from a whitened change of M to the change of H. */
    public Tangent withCurvature(UnaryOperator<double[][]> map) {
        return new Tangent(objective, ceiling, rows, map);
    }

    /**
     * This tangent with the curvature −(HE + EH) + a H trace(HE) + b HEH in a change E. Sums of variances have a = 1 and
     * determinants of s of them have b = s. The engine evaluates this form much faster than a general one.
     */
    public Tangent withCurvature(double a, double b) {
        return withCurvature(new ProductCurvature(rows().orElseThrow(), a, b));
    }

    /** This tangent of a smoothed objective, with the {@link Evaluation#ceiling()} that holds for the true one. */
    public Tangent withCeiling(double level) {
        return new Tangent(objective, level, rows, curvature);
    }

    public double objective() {
        return objective;
    }

    public double ceiling() {
        return ceiling;
    }

    /** The rows whose outer products sum to H; empty if the tangent is isotropic. */
    public Optional<double[][]> rows() {
        return Optional.ofNullable(rows);
    }

    public Optional<UnaryOperator<double[][]>> curvature() {
        return Optional.ofNullable(curvature);
    }

    /** The derivative by M itself, W′HW. */
    public double[][] gradient(Information information) {
        return rows == null
                ? Matrices.times(1.0 / information.size(), information.inverse())
                : Matrices.gram(Matrices.times(rows, information.whitener()));
    }
}
