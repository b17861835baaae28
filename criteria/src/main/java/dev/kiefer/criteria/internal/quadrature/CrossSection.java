package dev.kiefer.criteria.internal.quadrature;

import dev.kiefer.api.expression.Condition;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Factor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The allowed settings of some continuous factors when the others are fixed: a part of a {@link AffineSubspace}, bounded by planes
 * and curved boundaries, and perhaps confined to one curved surface.
 */
final class CrossSection {
    private static final double[] NONE = {};

    final AffineSubspace flat;

    /** The flat boundaries, among them the ends of the ranges. */
    final List<double[]> planes = new ArrayList<>();

    /** The curved boundaries, as functions of t that are zero on them. */
    final List<ToDoubleFunction<double[]>> curves = new ArrayList<>();

    /** The function of t that is zero on the surface. */
    final Optional<ToDoubleFunction<double[]>> surface;

    private final Condition rest;
    private final List<double[]> walls = new ArrayList<>();
    private final double volume;
    private final BoundingSimplex enclosure;

    private CrossSection(
            List<Factor> factors,
            int[] continuous,
            AffineSubspace flat,
            List<Condition> conditions,
            Optional<Condition.Comparison> equation) {
        this.flat = flat;
        volume = flat.volume();
        rest = new Condition.All(conditions);
        surface = equation.map(found -> t -> excess(found, flat.point(t)));
        for (int j : continuous) {
            double width = factors.get(j).upper() - factors.get(j).lower();
            walls.add(flat.plane(point -> (factors.get(j).lower() - point[j]) / width));
            walls.add(flat.plane(point -> (point[j] - factors.get(j).upper()) / width));
        }
        planes.addAll(walls);
        List<double[]> limits = new ArrayList<>(walls);
        Constraints.comparisons(rest).forEach(comparison -> {
            if (!isLinear(comparison, continuous)) {
                curves.add(t -> excess(comparison, flat.point(t)));
                return;
            }
            planes.add(flat.plane(point -> excess(comparison, point)));
            if (conditions.contains(comparison) && comparison.relation() != Condition.Relation.UNEQUAL) {
                limits.add(planes.get(planes.size() - 1));
            }
        });
        enclosure = new BoundingSimplex(limits, flat.dimension());
    }

    /** The section through a point, unless the conditions rule it out at once. */
    static Optional<CrossSection> of(List<Factor> factors, int[] continuous, Condition condition, double[] point) {
        AffineSubspace flat = AffineSubspace.box(factors, continuous, point);
        List<Condition> others = new ArrayList<>();
        List<Condition.Comparison> curved = new ArrayList<>();
        for (Condition part :
                Constraints.conjuncts(settled(condition, continuous, point)).toList()) {
            if (part instanceof Condition.Any any && any.parts().isEmpty()) {
                return Optional.empty();
            }
            if (!(part instanceof Condition.Comparison equation) || equation.relation() != Condition.Relation.EQUAL) {
                others.add(part);
            } else if (!isLinear(equation, continuous)) {
                curved.add(equation);
            } else {
                double[] plane = flat.plane(at -> excess(equation, at));
                if (Columns.largest(plane, flat.dimension()) > 1e-13) {
                    flat = flat.on(plane);
                } else if (Math.abs(plane[flat.dimension()]) > 1e-9) {
                    return Optional.empty();
                }
            }
        }
        if (curved.size() > Math.min(1, flat.dimension())) {
            throw RegionParts.unmeasurable();
        }
        return Optional.of(new CrossSection(
                factors, continuous, flat, others, curved.stream().findFirst()));
    }

    /** The condition without the comparisons that the fixed factors decide. An empty All is true, and an empty Any false. */
    private static Condition settled(Condition condition, int[] continuous, double[] point) {
        Condition yes = new Condition.All(List.of());
        Condition no = new Condition.Any(List.of());
        if (condition instanceof Condition.Comparison comparison) {
            return Arrays.stream(continuous).anyMatch(j -> Constraints.uses(comparison, j))
                    ? comparison
                    : Constraints.holdsRounded(comparison, point) ? yes : no;
        }
        boolean needsAll = condition instanceof Condition.All;
        List<Condition> parts = (condition instanceof Condition.All all
                        ? all.parts()
                        : ((Condition.Any) condition).parts())
                .stream()
                        .map(part -> settled(part, continuous, point))
                        .filter(part -> !part.equals(needsAll ? yes : no))
                        .toList();
        if (parts.contains(needsAll ? no : yes)) {
            return needsAll ? no : yes;
        }
        return parts.size() == 1 ? parts.get(0) : needsAll ? new Condition.All(parts) : new Condition.Any(parts);
    }

    private static boolean isLinear(Condition.Comparison comparison, int[] continuous) {
        return Stream.of(comparison.left(), comparison.right())
                .allMatch(side ->
                        side.isLinearIn(factor -> Arrays.stream(continuous).anyMatch(j -> j == factor)));
    }

    private static double excess(Condition.Comparison comparison, double[] point) {
        return comparison.left().evaluate(point, NONE) - comparison.right().evaluate(point, NONE);
    }

    static double height(double[] plane, double[] t) {
        return Columns.dot(plane, t, t.length) + plane[t.length];
    }

    int dimension() {
        return flat.dimension() - (surface.isPresent() ? 1 : 0);
    }

    /** Whether t is allowed, apart from being on the surface. */
    boolean allows(double[] t) {
        return allows(t, (comparison, point) -> Constraints.holdsRounded(comparison, point));
    }

    /** Whether t is allowed or on the edge of what is. */
    boolean touches(double[] t) {
        return allows(
                t,
                (comparison, point) -> comparison.relation() == Condition.Relation.UNEQUAL
                        || excess(comparison, point)
                                <= 1e-9 * (1 + Math.abs(comparison.right().evaluate(point, NONE))));
    }

    private boolean allows(double[] t, BiPredicate<Condition.Comparison, double[]> test) {
        for (double[] wall : walls) {
            if (!(height(wall, t) <= 1e-10)) {
                return false;
            }
        }
        double[] point = flat.point(t);
        return Constraints.holds(rest, comparison -> test.test(comparison, point));
    }

    /** The size of the section that a unit volume of t stands for. */
    double volume() {
        return volume;
    }

    /**
     * The area of the surface that a unit area across one axis stands for, times that axis's share (∂ₖg)²/Σ(∂ⱼg)² of it.
     * The shares sum to one, and vanish where the surface runs along the axis.
     */
    double area(double[] t, int axis) {
        double[] slopes = new double[t.length];
        for (int k = 0; k < t.length; k++) {
            double[] above = t.clone();
            double[] below = t.clone();
            above[k] = Math.min(1, t[k] + 1e-6);
            below[k] = Math.max(0, t[k] - 1e-6);
            slopes[k] = (surface.orElseThrow().applyAsDouble(above)
                            - surface.orElseThrow().applyAsDouble(below))
                    / (above[k] - below[k]);
        }
        double squares = Columns.dot(slopes, slopes, slopes.length);
        return squares > 0 ? volume * flat.steepness(slopes) * Math.abs(slopes[axis]) / squares : 0;
    }

    /** Sets some factors of a point from uniform numbers, one more than the flat's dimension, and returns its weight. */
    double scatter(double[] shares, double[] point, int[] members) {
        int size = flat.dimension();
        double[] t = Arrays.copyOf(shares, size);
        double weight;
        if (surface.isPresent()) {
            int axis = (int) (shares[size] * size);
            double[] roots = NestedGaussRule.roots(surface.get(), t, axis);
            t[axis] = roots.length == 0 ? 0 : roots[(int) (shares[axis] * roots.length)];
            weight = roots.length * area(t, axis);
        } else {
            weight = volume * enclosure.place(t);
        }
        double[] found = flat.point(t);
        for (int j : members) {
            point[j] = found[j];
        }
        return weight > 0 && allows(t) ? weight : 0;
    }
}
