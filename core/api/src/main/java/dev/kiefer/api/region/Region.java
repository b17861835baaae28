package dev.kiefer.api.region;

import dev.kiefer.api.Provided;
import dev.kiefer.api.expression.Condition;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** The settings at which a run can be made. A point has one coordinate for each factor, in their order. */
@Provided
public interface Region {
    List<Factor> factors();

    default List<String> names() {
        return factors().stream().map(Factor::name).toList();
    }

    /** Whether the point is within the ranges and meets the constraints; it need not be on a level or a candidate. */
    boolean contains(double[] point);

    /** Whether every combination of the factors' values is allowed: there are no constraints and no candidates. */
    boolean isBox();

    /** The constraints, all of which a point must meet. */
    List<Condition> conditions();

    /** The candidates that meet the constraints, if the problem lists its settings. */
    Optional<List<double[]>> candidates();

    /** The units of a given shape whose runs lie in this region. */
    Space space(UnitShape shape);

    /** The points of a unit in words, such as "dose = 2, strain = A". */
    default String describe(double[] unit) {
        List<Factor> factors = factors();
        StringJoiner runs = new StringJoiner("; ");
        for (double[] point : points(unit)) {
            StringJoiner run = new StringJoiner(", ");
            for (int j = 0; j < factors.size(); j++) {
                run.add(factors.get(j).name() + " = " + factors.get(j).describe(point[j]));
            }
            runs.add(run.toString());
        }
        return runs.toString();
    }

    /** The settings of each run of a unit, in order, without those that are absent. */
    default List<double[]> points(double[] unit) {
        int width = factors().size();
        return IntStream.range(0, unit.length / width)
                .filter(run -> run == 0 || !Double.isNaN(unit[run * width]))
                .mapToObj(run -> Arrays.copyOfRange(unit, run * width, (run + 1) * width))
                .toList();
    }
}
