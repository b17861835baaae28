package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import java.util.Optional;

/** A likelihood whose coordinates are held to some equations. It has coordinates of its own, for what is left free. */
abstract class Slice implements Constrained {

    private final Constrained whole;

    Slice(Constrained whole) {
        this.whole = whole;
    }

    /** The whole likelihood's coordinates; NaN if there are none that meet the equations. */
    abstract double[] outer(double[] inner);

    /** The slice's coordinates of a point on it, or of one near a point that is not. */
    abstract double[] inner(double[] outer);

    /** The derivative of the outer coordinates by each inner one, at a point of the slice. */
    abstract double[][] tangents(double[] outer);

    @Override
    public final double value(double[] coordinates) {
        double[] at = outer(coordinates);
        return isFinite(at) ? whole.value(at) : Double.NaN;
    }

    @Override
    public final double evaluate(double[] coordinates, double[] score, double[][] information) {
        double[] at = outer(coordinates);
        if (!isFinite(at)) {
            return Double.NaN;
        }
        double[] wholeScore = new double[at.length];
        double[][] wholeInformation = new double[at.length][at.length];
        double value = whole.evaluate(at, wholeScore, wholeInformation);
        double[][] axes = tangents(at);
        System.arraycopy(Matrices.times(axes, wholeScore), 0, score, 0, score.length);
        for (int k = 0; k < axes.length; k++) {
            double[] row = Matrices.times(axes, Matrices.times(wholeInformation, axes[k]));
            System.arraycopy(row, 0, information[k], 0, score.length);
        }
        return value;
    }

    static boolean isFinite(double[] coordinates) {
        return Double.isFinite(Columns.largest(coordinates, coordinates.length));
    }

    @Override
    public final double[] start(Optional<double[]> guess) {
        return inner(whole.start(guess));
    }

    @Override
    public final double deviance(double[] coordinates) {
        return whole.deviance(outer(coordinates));
    }

    @Override
    public final void relax() {
        whole.relax();
    }

    @Override
    public final boolean tighten(double[] coordinates) {
        return whole.tighten(outer(coordinates));
    }

    @Override
    public final boolean isPossible(double[] coordinates) {
        return whole.isPossible(outer(coordinates));
    }
}
