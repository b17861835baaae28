package dev.kiefer.engine.internal.region;

import dev.kiefer.api.expression.Condition;
import dev.kiefer.api.expression.Expression;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Factor;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One comparison of a constraint, as a function g = left − right that must be at most, below, at or off zero. */
final class Comparison {
    private static final double[] NO_PARAMETERS = {};

    private final Condition.Comparison source;
    private final int[] used;
    private final Expression[] leftSlopes;
    private final Expression[] rightSlopes;
    private final boolean linear;

    /** The largest size of a linear g's terms in factors with levels. A level is rounded as its range is, even where it is zero. */
    private final double magnitude;

    /** The size of each continuous factor's slope in a linear g. Such a term is exact at zero, however wide the range. */
    private final double[] continuousSlopes;

    /** g is the intercept plus the coefficients times the point, if there are any. */
    private final double intercept;

    private final double @Nullable [] coefficients;

    Comparison(Condition.Comparison source, List<Factor> factors) {
        this.source = source;
        used = IntStream.range(0, factors.size())
                .filter(j -> (source.left().usesFactor(j) || source.right().usesFactor(j))
                        && !factors.get(j).isCategorical())
                .toArray();
        leftSlopes = Arrays.stream(used).mapToObj(source.left()::byFactor).toArray(Expression[]::new);
        rightSlopes = Arrays.stream(used).mapToObj(source.right()::byFactor).toArray(Expression[]::new);
        linear = Stream.concat(Arrays.stream(leftSlopes), Arrays.stream(rightSlopes))
                .allMatch(Expression::isConstant);
        double sum = 0;
        continuousSlopes = new double[factors.size()];
        double[] slope = slope(new double[factors.size()]);
        for (int j : used) {
            Factor factor = factors.get(j);
            if (linear && factor.isContinuous()) {
                continuousSlopes[j] = Math.abs(slope[j]);
            } else if (linear) {
                sum += Math.abs(slope[j]) * Math.max(Math.abs(factor.lower()), Math.abs(factor.upper()));
            }
        }
        magnitude = sum;
        intercept = value(new double[factors.size()]);
        boolean plain = linear
                && source.left().isLinearIn(j -> true)
                && source.right().isLinearIn(j -> true)
                && Double.isFinite(intercept + magnitude)
                && IntStream.range(0, factors.size())
                        .noneMatch(j -> factors.get(j).isCategorical() && uses(j));
        coefficients = plain ? slope : null;
    }

    Condition.Relation relation() {
        return source.relation();
    }

    boolean isLinear() {
        return coefficients != null;
    }

    boolean uses(int factor) {
        return source.left().usesFactor(factor) || source.right().usesFactor(factor);
    }

    double value(double[] point) {
        if (coefficients != null) {
            return intercept + Columns.dot(coefficients, point, point.length);
        }
        return source.left().evaluate(point, NO_PARAMETERS) - source.right().evaluate(point, NO_PARAMETERS);
    }

    void values(Batch points, double[] out) {
        try (Scratch scratch = Scratch.open()) {
            double[] right = scratch.column();
            source.left().evaluate(points, NO_PARAMETERS, out);
            source.right().evaluate(points, NO_PARAMETERS, right);
            Columns.addScaled(out, -1, right, points.size());
        }
    }

    double[] slope(double[] point) {
        if (coefficients != null) {
            return coefficients.clone();
        }
        double[] slope = new double[point.length];
        for (int k = 0; k < used.length; k++) {
            slope[used[k]] =
                    leftSlopes[k].evaluate(point, NO_PARAMETERS) - rightSlopes[k].evaluate(point, NO_PARAMETERS);
        }
        return slope;
    }

    boolean holds(double[] point, double slack) {
        double terms = magnitude;
        for (int j : used) {
            terms += continuousSlopes[j] * Math.abs(point[j]);
        }
        if (coefficients != null) {
            return holds(Columns.dot(coefficients, point, point.length), -intercept, terms, slack);
        }
        return holds(
                source.left().evaluate(point, NO_PARAMETERS),
                source.right().evaluate(point, NO_PARAMETERS),
                terms,
                slack);
    }

    void holds(Batch points, double slack, boolean[] out) {
        try (Scratch scratch = Scratch.open()) {
            double[] left = scratch.column();
            double[] right = scratch.column();
            source.left().evaluate(points, NO_PARAMETERS, left);
            source.right().evaluate(points, NO_PARAMETERS, right);
            for (int lane = 0; lane < points.size(); lane++) {
                double terms = magnitude;
                for (int j : used) {
                    terms += continuousSlopes[j] * Math.abs(points.column(j)[lane]);
                }
                out[lane] = holds(left[lane], right[lane], terms, slack);
            }
        }
    }

    /** Sides that differ by less than the slack, relative to their size, are equal: 0.1 + 0.2 is at most 0.3. */
    private boolean holds(double left, double right, double terms, double slack) {
        double size = Math.abs(left) + Math.abs(right) + terms;
        size = Double.isFinite(size) ? size + (linear ? 0 : 1e-3 * Math.min(1, size * 1e9)) : 0;
        return switch (relation()) {
            case AT_MOST -> left - right <= slack * size;
            case BELOW -> left - right < -Constraints.ROUNDING * size;
            case EQUAL -> Math.abs(left - right) <= Math.max(slack, Constraints.ROUNDING) * size + (linear ? 0 : 1e-15);
            case UNEQUAL -> Math.abs(left - right) > Constraints.ROUNDING * size;
        };
    }
}
