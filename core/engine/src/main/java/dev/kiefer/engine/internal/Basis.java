package dev.kiefer.engine.internal;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.GramSchmidt;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Orthonormal columns Q = X T that span the same space as given columns X. Fitting in them
 * keeps full accuracy when the terms are nearly collinear, as year and year² are.
 */
public final class Basis {
    /** A column of which less than this share is left, after the earlier ones are taken out, depends on them. */
    private static final double DEPENDENT = 1e-11;

    private final GramSchmidt basis = new GramSchmidt();
    private final Map<Integer, List<Integer>> dependencies = new LinkedHashMap<>();
    private final double[] norms;

    public Basis(double[][] given) {
        norms = new double[given.length];
        for (int j = 0; j < given.length; j++) {
            double[] column = given[j].clone();
            double[] recipe = new double[given.length];
            recipe[j] = 1;
            norms[j] = Math.sqrt(Columns.dot(column, column, column.length));
            if (!basis.add(column, recipe, DEPENDENT * norms[j])) {
                int dependent = j;
                dependencies.put(
                        j, involved(recipe).stream().filter(k -> k != dependent).toList());
            }
        }
    }

    /** The orthonormal columns, fewer than were given if some depend on others. */
    public double[][] columns() {
        return basis.vectors();
    }

    /** For each orthonormal column, its coefficients on the given ones: the rows of T′. */
    public double[][] recipes() {
        return basis.coefficients();
    }

    /** Each given column that depends on earlier ones, with those that it depends on. */
    public Map<Integer, List<Integer>> dependencies() {
        return Collections.unmodifiableMap(dependencies);
    }

    /** The given columns that take part in some dependency. */
    public List<Integer> aliased() {
        Set<Integer> aliased = new TreeSet<>(dependencies.keySet());
        dependencies.values().forEach(aliased::addAll);
        return List.copyOf(aliased);
    }

    /** The given columns that add more than rounding to a combination of them. */
    public List<Integer> involved(double[] combination) {
        double[] sizes = new double[norms.length];
        Columns.multiply(sizes, combination, norms, sizes.length);
        double largest = Columns.largest(sizes, sizes.length);
        return IntStream.range(0, sizes.length)
                .filter(j -> Math.abs(sizes[j]) > 1e-7 * largest)
                .boxed()
                .toList();
    }
}
