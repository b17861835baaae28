package dev.kiefer.engine.internal.read;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Table;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.api.rule.Limit;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.engine.internal.FactorCells;
import dev.kiefer.engine.internal.rules.Replicates;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The table of candidates: the points that each of its rows offers, and the other columns, which rules may use. */
final class CandidateTable {
    /** More candidates than this would not fit a small heap. */
    private static final int MOST_CROSSED = 1_000_000;

    private final Table table;
    private final List<Factor> factors;
    private final List<Integer> crossed;

    /** The points of each row: one, or one for each combination of the crossed factors. */
    private final List<List<double[]>> rows;

    CandidateTable(Table table, List<Factor> factors, List<Integer> crossed) {
        this.table = table;
        this.factors = factors;
        this.crossed = crossed;
        List<Factor> listed = IntStream.range(0, factors.size())
                .filter(j -> !crossed.contains(j))
                .mapToObj(factors::get)
                .toList();
        List<double[]> settings =
                DesignTables.of(listed, UnitShape.RUN, List.of()).points(table);
        double size =
                crossed.stream().mapToDouble(j -> factors.get(j).levelCount()).reduce(settings.size(), (a, b) -> a * b);
        if (size == 0 || (size > MOST_CROSSED && !crossed.isEmpty())) {
            throw new InputException(
                    size == 0 ? InputException.Kind.EMPTY_REGION : InputException.Kind.LIMIT,
                    new Location(table.source(), 0),
                    size == 0
                            ? "the table of candidates has no rows"
                            : "crossing gives more than the limit of " + MOST_CROSSED + " candidates",
                    size == 0
                            ? "Add a row for each setting that may be used."
                            : "Cross fewer factors, or give them fewer levels.");
        }
        rows = IntStream.range(0, settings.size())
                .mapToObj(row -> Combinations.of(point(settings.get(row), listed, row), factors, crossed))
                .toList();
    }

    private double[] point(double[] setting, List<Factor> listed, int row) {
        double[] point = setting.length == factors.size() ? setting : new double[factors.size()];
        for (int j = 0; j < setting.length; j++) {
            requireAllowed(listed.get(j), setting[j], row);
            point[factors.indexOf(listed.get(j))] = setting[j];
        }
        return point;
    }

    private void requireAllowed(Factor factor, double value, int row) {
        if (FactorCells.nearest(factor, value) != value) {
            String fault = value < factor.lower() || value > factor.upper()
                    ? "is outside the range of " + factor.name() + ", " + factor.describe(factor.lower()) + " to "
                            + factor.describe(factor.upper())
                    : "is not one of the levels of " + factor.name();
            throw table.error(
                    row,
                    table.column(factor.name()),
                    fault,
                    "Remove the row, or give the factor a range that holds it.");
        }
    }

    /** The distinct points, in order. */
    List<double[]> points() {
        Set<double[]> seen = new TreeSet<>(Arrays::compare);
        return rows.stream().flatMap(List::stream).filter(seen::add).toList();
    }

    /** The headings of the columns that are not factors. */
    List<String> otherColumns() {
        Set<Integer> taken = factors.stream()
                .flatMap(factor -> table.find(factor.name()).stream().boxed())
                .collect(Collectors.toSet());
        return IntStream.range(0, table.columns().size())
                .filter(column -> !taken.contains(column))
                .mapToObj(table.columns()::get)
                .toList();
    }

    /** Whether a name is that of such a column, in any spelling that a table allows. */
    boolean hasOtherColumn(String name) {
        return table.find(name).stream()
                .anyMatch(column -> otherColumns().contains(table.columns().get(column)));
    }

    /** A column as if it were a factor, with its value at each point. */
    record Column(Factor factor, NavigableMap<double[], Double> values) {}

    /** A column has numbers if most of its cells do, so that a slip in one is refused, and does not turn them all into categories. */
    Column column(String name) {
        int column = table.column(name);
        List<String> cells = IntStream.range(0, rows.size())
                .mapToObj(row -> filled(row, column))
                .toList();
        List<String> categories = FactorCells.categories(cells).orElse(List.of());
        boolean isNumeric = categories.isEmpty();
        NavigableMap<double[], Double> values = new TreeMap<>(Arrays::compare);
        for (int row = 0; row < rows.size(); row++) {
            double value = isNumeric
                    ? table.number(row, column) + 0.0
                    : Collections.binarySearch(categories, cells.get(row), String.CASE_INSENSITIVE_ORDER);
            for (double[] point : rows.get(row)) {
                if (values.computeIfAbsent(point, key -> value) != value) {
                    throw table.error(
                            row,
                            column,
                            "differs from an earlier row that has the same settings",
                            "Add a factor that tells such rows apart, such as a number for each row. The model need not use it.");
                }
            }
        }
        return new Column(
                isNumeric
                        ? Factor.levels(
                                name,
                                values.values().stream()
                                        .mapToDouble(value -> value)
                                        .distinct()
                                        .toArray())
                        : Factor.categories(name, categories),
                values);
    }

    /** The limits on replicates in a column. Rows with the same settings add theirs up. */
    Replicates replicates(String name) {
        int column = table.column(name);
        NavigableMap<double[], Integer> limits = new TreeMap<>(Arrays::compare);
        for (int row = 0; row < rows.size(); row++) {
            filled(row, column);
            double limit = table.number(row, column);
            if (limit < 0 || limit != Math.rint(limit)) {
                throw table.error(
                        row,
                        column,
                        "is not a number of runs",
                        "Give a whole number, or 0 for a row that may not be used.");
            }
            rows.get(row)
                    .forEach(point -> limits.merge(
                            point,
                            (int) Math.min(limit, WorkingStudy.MOST_UNITS),
                            (a, b) -> Math.min(a + b, WorkingStudy.MOST_UNITS)));
        }
        return new Replicates(Math.max(1, Collections.max(limits.values())), limits, false);
    }

    boolean isCrossed() {
        return !crossed.isEmpty();
    }

    /** The same limits where a row stands for several points, which must share its limit between them. */
    List<Limit> sharedLimits(Replicates replicates, String name) {
        List<Integer> listed = IntStream.range(0, factors.size())
                .filter(j -> !crossed.contains(j))
                .boxed()
                .toList();
        Map<double[], Integer> ofRows = new TreeMap<>(Arrays::compare);
        replicates
                .ofCandidates()
                .forEach((point, limit) ->
                        ofRows.put(listed.stream().mapToDouble(j -> point[j]).toArray(), limit));
        return ofRows.entrySet().stream()
                .map(row -> {
                    Stratum stratum = new Stratum(factors, listed, row.getKey());
                    return Limit.onTotal(
                            name + " for " + stratum.describe(), stratum, Limit.Relation.AT_MOST, row.getValue());
                })
                .toList();
    }

    private String filled(int row, int column) {
        if (table.isMissing(row, column)) {
            throw table.error(
                    row,
                    column,
                    "gives no value, and the problem uses that column",
                    "Fill in the cell, or remove the row.");
        }
        return table.text(row, column);
    }
}
