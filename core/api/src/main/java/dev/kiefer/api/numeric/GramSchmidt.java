package dev.kiefer.api.numeric;

import java.util.ArrayList;
import java.util.List;

/**
 * An orthonormal basis that grows a vector at a time, by the modified Gram-Schmidt process applied twice. Beside each
 * vector it carries coefficients, to which it does whatever it does to the vector: if the j-th vector is given with the
 * j-th unit vector, they say how the basis is made from the given vectors. For one thread only.
 *
 * <p>To make directions orthonormal under a matrix X′X, use {@link RowSpace#directions()}.
 */
public final class GramSchmidt {
    private final List<double[]> vectors = new ArrayList<>();
    private final List<double[]> coefficients = new ArrayList<>();
    private final int passes;

    public GramSchmidt() {
        this(2);
    }

    /** One pass is enough for the coefficients. The second keeps the vectors orthogonal when they were nearly alike. */
    GramSchmidt(int passes) {
        this.passes = passes;
    }

    /**
     * Takes the basis out of a vector, in place. If what is left is longer than {@code least}, it is scaled to length one
     * and joins the basis, which then keeps both arrays.
     *
     * @param carried the vector's coefficients, as many for each vector, and perhaps none
     * @return whether it joined
     */
    public boolean add(double[] vector, double[] carried, double least) {
        for (int pass = 0; pass < passes; pass++) {
            for (int k = 0; k < vectors.size(); k++) {
                double along = Columns.dot(vectors.get(k), vector, vector.length);
                Columns.addScaled(vector, -along, vectors.get(k), vector.length);
                Columns.addScaled(carried, -along, coefficients.get(k), carried.length);
            }
        }
        double left = Math.sqrt(Columns.dot(vector, vector, vector.length));
        if (!(left > least)) {
            return false;
        }
        Columns.scale(vector, 1 / left, vector, vector.length);
        Columns.scale(carried, 1 / left, carried, carried.length);
        vectors.add(vector);
        coefficients.add(carried);
        return true;
    }

    /** The orthonormal vectors. Read them only. */
    public double[][] vectors() {
        return vectors.toArray(new double[0][]);
    }

    /** The coefficients of each. Read them only. */
    public double[][] coefficients() {
        return coefficients.toArray(new double[0][]);
    }
}
