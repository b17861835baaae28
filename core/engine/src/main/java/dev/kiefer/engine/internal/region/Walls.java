package dev.kiefer.engine.internal.region;

import dev.kiefer.api.expression.Condition;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Field;
import dev.kiefer.engine.internal.Lazy;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The comparisons that keep each run of a unit within one of the pieces that {@link Jumps} cut a space into. */
final class Walls {
    static final Walls NONE = new Walls(List.of(), List.of());

    private final List<List<Condition.Comparison>> runs;
    private final List<Factor> factors;
    private final Lazy<List<List<Comparison>>> sloping;

    Walls(List<List<Condition.Comparison>> runs, List<Factor> factors) {
        this.runs = runs;
        this.factors = factors;
        sloping = new Lazy<>(() -> runs.stream()
                .map(walls -> walls.stream()
                        .filter(wall -> wall.relation() != Condition.Relation.EQUAL)
                        .map(wall -> new Comparison(wall, factors))
                        .toList())
                .toList());
    }

    boolean isEmpty() {
        return runs.isEmpty();
    }

    /** The walls that a run may slide along. The others hold a coordinate in place. */
    List<Comparison> of(int run) {
        return isEmpty() ? List.of() : sloping.get().get(run);
    }

    boolean contain(double[] unit) {
        return !breaks(unit, wall -> true);
    }

    boolean breaksStrict(double[] unit) {
        return breaks(unit, wall -> wall.relation() == Condition.Relation.BELOW);
    }

    private boolean breaks(double[] unit, Predicate<Condition.Comparison> counted) {
        for (int run = 0; run < runs.size(); run++) {
            double[] point = Arrays.copyOfRange(unit, run * factors.size(), (run + 1) * factors.size());
            for (Condition.Comparison wall : runs.get(run)) {
                if (counted.test(wall) && !wall.holds(point)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The coordinates that an equality holds in place. */
    IntStream pinned() {
        return IntStream.range(0, runs.size())
                .flatMap(run -> runs.get(run).stream()
                        .filter(wall -> wall.relation() == Condition.Relation.EQUAL)
                        .flatMapToInt(wall -> Arrays.stream(Jumps.continuousIn(wall, factors)))
                        .map(j -> run * factors.size() + j));
    }

    /** The field, but undefined beyond the walls, so that no difference is taken across a jump. */
    Field within(Field field) {
        if (isEmpty()) {
            return field;
        }
        return (units, out) -> {
            field.fill(units, out);
            for (int lane = 0; lane < units.size(); lane++) {
                out[lane] = contain(units.row(lane)) ? out[lane] : Double.NaN;
            }
        };
    }
}
