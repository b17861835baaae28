package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.GramSchmidt;
import dev.kiefer.api.numeric.Matrices;
import java.util.Arrays;
import java.util.List;

/** A likelihood with linear forms of its coordinates held fixed. Its own coordinates are at right angles to the forms. */
final class FlatSlice extends Slice {

    private final double[] origin;
    private final double[][] axes;

    private FlatSlice(Constrained whole, List<double[]> forms, double[] origin) {
        super(whole);
        this.origin = origin;
        GramSchmidt basis = new GramSchmidt();
        double[] none = {};
        forms.forEach(form -> basis.add(form.clone(), none, 0));
        axes = Arrays.stream(Matrices.identity(origin.length))
                .filter(axis -> basis.add(axis, none, 0.1 / origin.length))
                .toArray(double[][]::new);
    }

    /** Holds one form a·γ at a level. */
    static FlatSlice at(Constrained whole, double[] form, double level) {
        double[] origin = new double[form.length];
        Columns.scale(origin, level / Columns.dot(form, form, form.length), form, form.length);
        return new FlatSlice(whole, List.of(form), origin);
    }

    /** Holds one form or more at zero. */
    static FlatSlice atZero(Constrained whole, List<double[]> forms) {
        return new FlatSlice(whole, forms, new double[forms.get(0).length]);
    }

    @Override
    double[] outer(double[] inner) {
        double[] outer = origin.clone();
        for (int k = 0; k < axes.length; k++) {
            Columns.addScaled(outer, inner[k], axes[k], outer.length);
        }
        return outer;
    }

    @Override
    double[] inner(double[] outer) {
        return Matrices.times(axes, outer);
    }

    @Override
    double[][] tangents(double[] outer) {
        return axes;
    }
}
