package dev.kiefer.criteria.internal.quadrature;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.numeric.RowSpace;
import dev.kiefer.api.region.Factor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The points that meet some linear equations, in coordinates t that run over the unit cube: each free factor is its range
 * scaled to [0, 1], and the others follow from the equations.
 */
final class AffineSubspace {
    private final double[] origin;

    /** How the point moves with each coordinate. */
    private final List<double[]> axes;

    private AffineSubspace(double[] origin, List<double[]> axes) {
        this.origin = origin;
        this.axes = axes;
    }

    /** The box of some continuous factors, with the others as they are in a point. */
    static AffineSubspace box(List<Factor> factors, int[] continuous, double[] point) {
        double[] origin = point.clone();
        List<double[]> axes = new ArrayList<>();
        for (int j : continuous) {
            double[] axis = new double[point.length];
            origin[j] = factors.get(j).lower();
            axis[j] = factors.get(j).upper() - origin[j];
            axes.add(axis);
        }
        return new AffineSubspace(origin, axes);
    }

    int dimension() {
        return axes.size();
    }

    double[] point(double[] t) {
        double[] point = origin.clone();
        for (int k = 0; k < axes.size(); k++) {
            Columns.addScaled(point, t[k], axes.get(k), point.length);
        }
        return point;
    }

    /** A linear function of the point as a plane: its slope in each coordinate, and last its value at t = 0. */
    double[] plane(ToDoubleFunction<double[]> function) {
        double[] plane = new double[axes.size() + 1];
        plane[axes.size()] = function.applyAsDouble(origin);
        for (int k = 0; k < axes.size(); k++) {
            double[] moved = origin.clone();
            Columns.addScaled(moved, 1, axes.get(k), moved.length);
            double value = function.applyAsDouble(moved);
            plane[k] = Math.abs(value - plane[axes.size()]) <= 1e-13 * Math.abs(value) ? 0 : value - plane[axes.size()];
        }
        return plane;
    }

    /** The part of this flat on a plane that has a slope. The steepest coordinate is solved for. */
    AffineSubspace on(double[] plane) {
        int pivot = IntStream.range(0, axes.size())
                .boxed()
                .max(Comparator.comparingDouble(k -> Math.abs(plane[k])))
                .orElseThrow();
        double[] moved = origin.clone();
        Columns.addScaled(moved, -plane[axes.size()] / plane[pivot], axes.get(pivot), moved.length);
        List<double[]> others = new ArrayList<>();
        for (int k = 0; k < axes.size(); k++) {
            if (k != pivot) {
                double[] axis = axes.get(k).clone();
                Columns.addScaled(axis, -plane[k] / plane[pivot], axes.get(pivot), axis.length);
                others.add(axis);
            }
        }
        return new AffineSubspace(moved, others);
    }

    /** The volume, in the factors' own units, of the image of the unit cube. */
    double volume() {
        RowSpace rows = rows();
        return IntStream.range(0, axes.size())
                .mapToDouble(k -> rows.root()[k][k])
                .reduce(1, (a, b) -> a * b);
    }

    /** The length, in the factors' own units, of the gradient within the flat of a function with given slopes in t. */
    double steepness(double[] slopes) {
        double[] along = Matrices.times(rows().directions(), slopes);
        return Math.sqrt(Columns.dot(along, along, along.length));
    }

    private RowSpace rows() {
        RowSpace rows = new RowSpace(axes.size());
        rows.add(axes.stream().map(double[]::clone).toArray(double[][]::new), origin.length);
        return rows;
    }
}
