package dev.kiefer.engine.internal.read;

import dev.kiefer.api.region.Field;
import dev.kiefer.api.rule.Limit;
import dev.kiefer.engine.internal.rules.SheetSize;
import java.util.List;
import java.util.stream.Stream;

/** The limits that give each level of a factor as many rows as any other, to within one. */
record Balance(List<Stratum> levels, RowVariables variables) {
    List<Limit> limits(SheetSize size) {
        return levels.stream().flatMap(level -> limits(level, size)).toList();
    }

    private Stream<Limit> limits(Stratum level, SheetSize size) {
        String name = "balance for " + level.describe();
        Field term = variables.ofRuns(level);
        double count = levels.size();
        if (!size.isCounted()) {
            return Stream.of(Limit.onMean(name, term, Limit.Relation.EQUAL, 1 / count));
        }
        if (size.rows().isEmpty()) {
            // Whole numbers differ by at most one just if none is a whole one away from their mean.
            return between(name, Field.sum(List.of(term), new double[] {1}, -1 / count), 1 / count - 1, 1 - 1 / count);
        }
        double even = size.rows().getAsInt() / count;
        return between(name, term, Math.floor(even), Math.ceil(even));
    }

    private static Stream<Limit> between(String name, Field term, double least, double most) {
        return least == most
                ? Stream.of(Limit.onTotal(name, term, Limit.Relation.EQUAL, least))
                : Stream.of(
                        Limit.onTotal(name, term, Limit.Relation.AT_LEAST, least),
                        Limit.onTotal(name, term, Limit.Relation.AT_MOST, most));
    }
}
