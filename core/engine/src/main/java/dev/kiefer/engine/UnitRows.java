package dev.kiefer.engine;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Table;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;

/** Gathers the rows of a design table into units, each with the sum of its weights or counts. */
final class UnitRows {

    private final Table table;
    private final List<Factor> factors;
    private final UnitShape shape;
    private final OptionalInt amountColumn;
    private final boolean counted;
    private final List<double[]> units = new ArrayList<>();
    private final Map<double[], Double> amounts = new TreeMap<>(Arrays::compare);

    UnitRows(Table table, DesignTables tables, List<Factor> factors, UnitShape shape) {
        this.table = table;
        this.factors = factors;
        this.shape = shape;
        OptionalInt count = tables.find(table, "count");
        amountColumn = count.isPresent() ? count : tables.find(table, "weight");
        counted = count.isPresent() || amountColumn.isEmpty();
        List<double[]> points = tables.points(table);
        double total = 0;
        for (List<Integer> rows : tables.groups(table)) {
            double[] unit = unit(
                    rows.stream()
                            .filter(row -> !Double.isNaN(points.get(row)[0]))
                            .toList(),
                    points,
                    rows.get(0));
            double amount = amount(rows);
            total += amount;
            if (counted ? total > WorkingStudy.MOST_UNITS : Double.isInfinite(total)) {
                throw new InputException(
                        InputException.Kind.LIMIT,
                        table.location(rows.get(0)),
                        "the table passes the limit of " + WorkingStudy.MOST_UNITS + " runs in a design",
                        "Give weights that sum to one instead.");
            }
            if (amount > 0 && !amounts.containsKey(unit)) {
                units.add(unit);
            }
            if (amount > 0) {
                amounts.merge(unit, amount, Double::sum);
            }
        }
    }

    Design design() {
        if (units.isEmpty()) {
            throw invalid(
                    new Location(table.source(), 0),
                    "the table has no runs",
                    "Add a row for each run, with a weight or count above zero if it has that column.");
        }
        double[] totals = units.stream()
                .mapToDouble(unit -> amounts.getOrDefault(unit, 0.0))
                .toArray();
        return counted
                ? Design.exact(
                        units,
                        Arrays.stream(totals).mapToInt(total -> (int) total).toArray())
                : Design.of(units, totals);
    }

    List<double[]> units() {
        if (!counted) {
            throw invalid(
                    new Location(table.source(), 0),
                    "the table has weights, which do not say how many runs were made",
                    "Give one row for each run, or a count column.");
        }
        return units.stream()
                .flatMap(unit ->
                        Collections.nCopies(amounts.getOrDefault(unit, 0.0).intValue(), unit).stream())
                .toList();
    }

    private double[] unit(List<Integer> rows, List<double[]> all, int first) {
        if (shape.allowsAbsentRuns() ? rows.size() > shape.size() : rows.size() != shape.size()) {
            throw invalid(
                    table.location(first),
                    "the " + shape.name() + " that starts here has " + rows.size() + " rows"
                            + (shape.hasOptOut() ? " with settings" : "") + ", but the model's have "
                            + (shape.isUneven() ? "at most " : "") + shape.size(),
                    "Give every " + shape.name() + (shape.allowsAbsentRuns() ? " at most " : " ") + shape.size()
                            + " rows" + (shape.allowsAbsentRuns() ? ", or list the sizes in the model." : "."));
        }
        List<double[]> points = new ArrayList<>();
        for (int row : rows) {
            points.add(all.get(row));
            for (int j : shape.sharedFactors()) {
                if (all.get(row)[j] != points.get(0)[j]) {
                    String name = factors.get(j).name();
                    throw table.error(
                            row,
                            table.column(name),
                            "differs from the first row of its " + shape.name(),
                            "Keep " + name + " the same within each " + shape.name() + ".");
                }
            }
        }
        if (!shape.ordered()) {
            points.sort(Arrays::compare);
        }
        return shape.size() == 1
                ? points.get(0)
                : shape.padded(
                        points.stream().flatMapToDouble(Arrays::stream).toArray(), points.size(), factors.size());
    }

    /** A unit's amount is on its first row; its other rows repeat it or are blank. */
    private double amount(List<Integer> rows) {
        if (amountColumn.isEmpty()) {
            return 1;
        }
        int column = amountColumn.getAsInt();
        double amount = table.number(rows.get(0), column);
        if (amount < 0 || (counted && amount != Math.rint(amount))) {
            throw table.error(
                    rows.get(0),
                    column,
                    amount < 0 ? "is negative" : "is not a whole number",
                    counted ? "A count says how often the row is run." : "A weight is the row's share of the runs.");
        }
        for (int row : rows) {
            if (!table.isMissing(row, column) && table.number(row, column) != amount) {
                throw table.error(
                        row,
                        column,
                        "differs from the first row of its " + shape.name(),
                        "Give all rows of a " + shape.name() + " the same number.");
            }
        }
        return amount;
    }

    private static InputException invalid(Location place, String reason, String remedy) {
        return new InputException(InputException.Kind.INVALID, place, reason, remedy);
    }
}
