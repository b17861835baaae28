package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.GramSchmidt;
import dev.kiefer.api.numeric.Matrices;
import java.util.Arrays;
import java.util.Optional;

/** A likelihood with one linear form a·γ of its coordinates held at a level. Its own coordinates are at right angles to a. */
final class Slice implements Constrained {
    private final Constrained whole;
    private final double[] form;
    private final double[][] axes;
    private final double level;

    Slice(Constrained whole, double[] form, double level) {
        this.whole = whole;
        this.form = form;
        this.level = level;
        GramSchmidt basis = new GramSchmidt();
        double[] none = {};
        basis.add(form.clone(), none, 0);
        axes = Arrays.stream(Matrices.identity(form.length))
                .filter(axis -> basis.add(axis, none, 0.1 / form.length))
                .toArray(double[][]::new);
    }

    /** The whole likelihood's coordinates. */
    double[] outer(double[] inner) {
        double[] outer = new double[form.length];
        Columns.scale(outer, level / Columns.dot(form, form, form.length), form, form.length);
        for (int k = 0; k < axes.length; k++) {
            Columns.addScaled(outer, inner[k], axes[k], outer.length);
        }
        return outer;
    }

    /** The nearest point of the slice. */
    double[] inner(double[] outer) {
        return Matrices.times(axes, outer);
    }

    @Override
    public double value(double[] coordinates) {
        return whole.value(outer(coordinates));
    }

    @Override
    public double evaluate(double[] coordinates, double[] score, double[][] information) {
        double[] wholeScore = new double[form.length];
        double[][] wholeInformation = new double[form.length][form.length];
        double value = whole.evaluate(outer(coordinates), wholeScore, wholeInformation);
        System.arraycopy(inner(wholeScore), 0, score, 0, score.length);
        for (int k = 0; k < axes.length; k++) {
            System.arraycopy(inner(Matrices.times(wholeInformation, axes[k])), 0, information[k], 0, score.length);
        }
        return value;
    }

    @Override
    public double[] start(Optional<double[]> guess) {
        return inner(whole.start(guess));
    }

    @Override
    public double deviance(double[] coordinates) {
        return whole.deviance(outer(coordinates));
    }

    @Override
    public void relax() {
        whole.relax();
    }

    @Override
    public boolean tighten(double[] coordinates) {
        return whole.tighten(outer(coordinates));
    }

    @Override
    public boolean isPossible(double[] coordinates) {
        return whole.isPossible(outer(coordinates));
    }
}
