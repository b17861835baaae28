package dev.kiefer.engine.internal.region;

import dev.kiefer.api.expression.Condition;
import dev.kiefer.api.numeric.BoundedQuadratic;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The ranges and constraints near a unit, as half-spaces a′y + b ≤ 0 in the scaled step y from it. Both the nearest point
 * of the region and the face that blocks a slope are then non-negative least-squares problems in the multipliers.
 */
final class Boundary {
    /** A half-space is touched if the unit is within this scaled distance of its edge. */
    private static final double TOUCHING = 1e-9;

    /** Steps aim this far inside, because a term may be undefined just outside. */
    private static final double MARGIN = 4e-15;

    private final List<double[]> normals = new ArrayList<>();
    private final List<Double> offsets = new ArrayList<>();

    /** For each half-space, the coordinate whose range it is; or EQUALITY or INEQUALITY for a constraint. */
    private final List<Integer> origins = new ArrayList<>();

    private static final int INEQUALITY = -1;
    private static final int EQUALITY = -2;

    private final double[] scales;

    /** Keeps only the half-spaces whose edge is within {@code reach}. */
    private Boundary(UnitSpace space, double[] unit, double[] scales, double reach) {
        this.scales = scales;
        int factors = space.constrainedRegion().factors().size();
        for (int start = 0; start < space.length(unit); start += factors) {
            double[] point = Arrays.copyOfRange(unit, start, start + factors);
            double[] own = new double[factors];
            for (int j = 0; j < factors; j++) {
                own[j] = scales[space.owner(start + j)];
            }
            List<Comparison> comparisons = new ArrayList<>();
            space.constrainedRegion().constraints().collect(point, own, comparisons);
            comparisons.addAll(space.walls().of(start / factors));
            for (Comparison comparison : comparisons) {
                double[] slope = comparison.slope(point);
                double[] normal = new double[unit.length];
                for (int j = 0; j < factors; j++) {
                    normal[space.owner(start + j)] = own[j] == 0 ? 0 : slope[j] * own[j];
                }
                add(comparison, normal, comparison.value(point), reach);
            }
        }
    }

    private void addRanges(UnitSpace space, double[] unit, double reach) {
        for (int j = 0; j < unit.length; j++) {
            for (int sign = -1; sign <= 1 && scales[j] > 0; sign += 2) {
                double offset = sign
                        * (unit[j] - (sign < 0 ? Axes.lower(space.factor(j)) : Axes.upper(space.factor(j))))
                        / scales[j];
                if (offset > -reach) {
                    double[] normal = new double[unit.length];
                    normal[j] = sign;
                    add(normal, offset, j);
                }
            }
        }
    }

    private void add(Comparison comparison, double[] normal, double value, double reach) {
        double length = Math.sqrt(Columns.dot(normal, normal, normal.length));
        if (!(length > 0 && Double.isFinite(length + value)) || comparison.relation() == Condition.Relation.UNEQUAL) {
            return;
        }
        Columns.scale(normal, 1 / length, normal, normal.length);
        double offset = value / length
                + (comparison.relation() == Condition.Relation.BELOW
                        ? TOUCHING / 4
                        : comparison.relation() == Condition.Relation.AT_MOST ? MARGIN : 0);
        if (comparison.relation() == Condition.Relation.EQUAL) {
            add(normal, offset, EQUALITY);
            add(Matrices.times(-1, new double[][] {normal})[0], -offset, EQUALITY);
        } else if (offset > -reach) {
            add(normal, offset, INEQUALITY);
        }
    }

    private void add(double[] normal, double offset, int origin) {
        normals.add(normal);
        offsets.add(offset);
        origins.add(origin);
    }

    /** The multipliers λ ≥ 0 that minimise ½ ‖Σ λa‖² − λ′target. */
    private double[] multipliers(double[] target) {
        double[][] rows = normals.toArray(double[][]::new);
        double[][] products = rows.length == 0 ? rows : Matrices.gram(Matrices.transpose(rows));
        double largest = Math.max(0, Arrays.stream(target).max().orElse(0));
        return BoundedQuadratic.minimise(products, target, new double[rows.length], 1e-13 * largest + 1e-17);
    }

    /** Moves the unit to the nearest point that the linearised constraints allow. */
    static void step(UnitSpace space, double[] unit, double[] scales) {
        Boundary boundary = new Boundary(space, unit, scales, 1e6);
        if (boundary.slideOntoOnlyBrokenEdge(space, unit)) {
            return;
        }
        boundary.addRanges(space, unit, 1e6);
        double[] multipliers = boundary.multipliers(
                boundary.offsets.stream().mapToDouble(Double::doubleValue).toArray());
        double[] step = new double[unit.length];
        Columns.combine(step, multipliers, boundary.normals.toArray(double[][]::new), multipliers.length, unit.length);
        for (int j = 0; j < unit.length; j++) {
            if (scales[j] > 0) {
                space.set(unit, j, unit[j] - step[j] * scales[j]);
            }
        }
        for (int k = 0; k < multipliers.length; k++) {
            int j = boundary.origins.get(k);
            if (j >= 0 && multipliers[k] > 0) {
                space.set(
                        unit,
                        j,
                        boundary.normals.get(k)[j] < 0 ? Axes.lower(space.factor(j)) : Axes.upper(space.factor(j)));
            }
        }
    }

    /**
     * The common case of a mixture or a single cut, from within the ranges: the nearest point lies along the one normal, with
     * each coordinate stopping at the end of its range. False, with the unit unchanged, if the case is another.
     */
    private boolean slideOntoOnlyBrokenEdge(UnitSpace space, double[] unit) {
        boolean single = normals.size() == 1 || (normals.size() == 2 && origins.get(0) == EQUALITY);
        if (!single || IntStream.range(0, space.length(unit)).anyMatch(j -> unit[j] != space.clamp(j, unit[j]))) {
            return false;
        }
        int broken = offsets.get(0) > 0 ? 0 : normals.size() - 1;
        double[] normal = normals.get(broken).clone();
        double excess = offsets.get(broken);
        for (double squares = 1; excess > 0 && squares > 0; squares = Columns.dot(normal, normal, normal.length)) {
            double length = excess / squares;
            excess = 0;
            for (int j = 0; j < unit.length; j++) {
                if (normal[j] != 0) {
                    double wanted = unit[j] - length * normal[j] * scales[j];
                    space.set(unit, j, space.clamp(j, wanted));
                    excess += normal[j] * (unit[j] - wanted) / scales[j];
                    normal[j] = unit[j] == wanted ? normal[j] : 0;
                }
            }
        }
        return true;
    }

    /** The projection onto the intersection of the edges that the slope presses against. */
    static Consumer<double[]> face(UnitSpace space, double[] unit, double[] scales, double[] slope) {
        Boundary boundary = new Boundary(space, unit, scales, TOUCHING);
        boundary.addRanges(space, unit, TOUCHING);
        return boundary.projection(
                boundary.multipliers(Matrices.times(boundary.normals.toArray(double[][]::new), slope)));
    }

    private Consumer<double[]> projection(double[] multipliers) {
        int size = scales.length;
        double[] free = new double[size];
        Arrays.setAll(free, j -> scales[j] > 0 ? 1 : 0);
        for (int k = 0; k < multipliers.length; k++) {
            if (origins.get(k) >= 0 && multipliers[k] > 0) {
                free[origins.get(k)] = 0;
            }
        }
        List<double[]> basis = new ArrayList<>();
        Consumer<double[]> projection = direction -> {
            Columns.multiply(direction, direction, free, size);
            for (double[] normal : basis) {
                Columns.addScaled(direction, -Columns.dot(direction, normal, size), normal, size);
            }
        };
        for (int k = 0; k < multipliers.length; k++) {
            if (origins.get(k) == EQUALITY || (origins.get(k) == INEQUALITY && multipliers[k] > 0)) {
                double[] normal = normals.get(k).clone();
                projection.accept(normal);
                double length = Math.sqrt(Columns.dot(normal, normal, size));
                if (length > 1e-8) {
                    Columns.scale(normal, 1 / length, normal, size);
                    basis.add(normal);
                }
            }
        }
        return projection;
    }
}
