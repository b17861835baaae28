package dev.kiefer.engine.internal.region;

import dev.kiefer.api.expression.Condition;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Factor;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** Comparisons joined by "and" and "or". Near any point they come down to a list of comparisons that must all hold. */
sealed interface Constraints {
    /** The slack that covers rounding errors. */
    double ROUNDING = 1e-13;

    static Constraints of(Condition condition, List<Factor> factors) {
        if (condition instanceof Condition.Comparison comparison) {
            return new One(new Comparison(comparison, factors));
        }
        boolean all = condition instanceof Condition.All;
        List<Condition> parts =
                condition instanceof Condition.All joined ? joined.parts() : ((Condition.Any) condition).parts();
        return new Joined(parts.stream().map(part -> of(part, factors)).toList(), all);
    }

    boolean holds(double[] point, double slack);

    void holds(Batch points, double slack, boolean[] out);

    /** About how far the point must move, in scaled coordinates, to meet these constraints; negative if it is inside. */
    double distance(double[] point, double[] scales);

    /** Adds the comparisons of the branch that is easiest to meet from the point. */
    void collect(double[] point, double[] scales, List<Comparison> into);

    /** The comparisons that hold everywhere in the region. */
    List<Comparison> unconditional();

    /** The linear equalities that hold everywhere, as in a mixture. */
    default List<Comparison> equalities() {
        return unconditional().stream()
                .filter(part -> part.isLinear() && part.relation() == Condition.Relation.EQUAL)
                .toList();
    }

    record One(Comparison comparison) implements Constraints {
        @Override
        public boolean holds(double[] point, double slack) {
            return comparison.holds(point, slack);
        }

        @Override
        public void holds(Batch points, double slack, boolean[] out) {
            comparison.holds(points, slack, out);
        }

        @Override
        public double distance(double[] point, double[] scales) {
            double[] slope = comparison.slope(point);
            Columns.multiply(slope, slope, scales, slope.length);
            double distance = Math.abs(comparison.value(point)) / Math.sqrt(Columns.dot(slope, slope, slope.length));
            distance = Double.isNaN(distance) ? Double.POSITIVE_INFINITY : distance;
            return comparison.holds(point, ROUNDING) ? -distance : distance;
        }

        @Override
        public void collect(double[] point, double[] scales, List<Comparison> into) {
            into.add(comparison);
        }

        @Override
        public List<Comparison> unconditional() {
            return List.of(comparison);
        }
    }

    /** Holds if all the parts do or, unless {@code all}, if any does. */
    record Joined(List<Constraints> parts, boolean all) implements Constraints {
        @Override
        public boolean holds(double[] point, double slack) {
            for (Constraints part : parts) {
                if (part.holds(point, slack) != all) {
                    return !all;
                }
            }
            return all;
        }

        @Override
        public void holds(Batch points, double slack, boolean[] out) {
            Arrays.fill(out, all);
            boolean[] one = new boolean[points.size()];
            for (Constraints part : parts) {
                part.holds(points, slack, one);
                for (int lane = 0; lane < one.length; lane++) {
                    out[lane] = all ? out[lane] && one[lane] : out[lane] || one[lane];
                }
            }
        }

        @Override
        public double distance(double[] point, double[] scales) {
            DoubleStream distances = parts.stream().mapToDouble(part -> part.distance(point, scales));
            return all
                    ? distances.max().orElse(Double.NEGATIVE_INFINITY)
                    : distances.min().orElse(Double.POSITIVE_INFINITY);
        }

        @Override
        public void collect(double[] point, double[] scales, List<Comparison> into) {
            if (all) {
                parts.forEach(part -> part.collect(point, scales, into));
            } else {
                parts.stream()
                        .min(Comparator.comparingDouble(part -> part.distance(point, scales)))
                        .ifPresent(part -> part.collect(point, scales, into));
            }
        }

        @Override
        public List<Comparison> unconditional() {
            return all
                    ? parts.stream()
                            .flatMap(part -> part.unconditional().stream())
                            .toList()
                    : List.of();
        }
    }
}
