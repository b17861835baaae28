package dev.kiefer.engine.internal.rules;

import dev.kiefer.api.Location;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.api.rule.Limit;
import dev.kiefer.engine.internal.UnitSizes;
import java.util.List;
import java.util.stream.Stream;

/** The rows that give units of each size their share of a design. They belong to the shape, so no result lists them as rules. */
final class SizeShares {
    private SizeShares() {}

    /** The weights sum to one, so the smallest size needs no row, and units of one size need none at all. */
    static Stream<Row> of(UnitShape shape) {
        int units = shape.sizes().size();
        return UnitSizes.counts(shape, units).entrySet().stream()
                .skip(1)
                .map(entry -> row(shape, entry.getKey(), (double) entry.getValue() / units));
    }

    private static Row row(UnitShape shape, int size, double share) {
        String name = shape.name() + "s of " + size;
        Limit limit = Limit.onMean(name, hasSize(shape, size), Limit.Relation.EQUAL, share);
        StatedRule rule = StatedRule.of(name, Location.NOWHERE, sheet -> List.of(limit), List.of());
        // The term is a number for a whole unit, so the row takes each unit for a single run.
        return new Row(rule, limit, UnitShape.RUN, Row.Sums.ZERO);
    }

    private static Field hasSize(UnitShape shape, int size) {
        return (units, out) -> {
            int factors = units.width() / shape.size();
            double[] last = units.column((size - 1) * factors);
            for (int lane = 0; lane < units.size(); lane++) {
                boolean endsThere = size == shape.size() || Double.isNaN(units.column(size * factors)[lane]);
                out[lane] = endsThere && !Double.isNaN(last[lane]) ? 1 : 0;
            }
        };
    }
}
