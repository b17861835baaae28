package dev.kiefer.engine.internal;

import dev.kiefer.api.Table;
import dev.kiefer.api.fit.ResponseForm;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.DesignTables;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** What the user must know about a table that was taken as a design, or as the runs already made. */
public final class DesignWarnings {
    private DesignWarnings() {}

    /** The table has been read as a design for this model, so its settings are known to be readable. */
    public static List<String> of(Table table, List<Factor> factors, Model model) {
        List<String> warnings = new ArrayList<>(table.notes());
        DesignTables tables = DesignTables.of(factors, model.unit(), model.responseColumns());
        List<double[]> points = tables.points(table);
        warnings.addAll(StraySettings.warnings(
                factors,
                table,
                IntStream.range(0, table.rows())
                        .filter(row -> !Double.isNaN(points.get(row)[0]))
                        .toArray()));
        otherSizes(table, tables, model.unit()).ifPresent(warnings::add);
        OptionalInt count = tables.find(table, "count");
        if (model.predictive() instanceof Univariate run
                && run.family().trials().isPresent()) {
            otherTrials(table, run.responseForm(), run.family().trials().getAsInt(), count)
                    .ifPresent(warnings::add);
        }
        if (count.isEmpty()
                && tables.find(table, "weight").isPresent()
                && tables.find(table, "run").isPresent()) {
            warnings.add("In " + table.source() + ", the column weight was taken as each row's share of the runs."
                    + " If it is something that was weighed, rename it.");
        }
        return warnings;
    }

    /** A short block may have lost a run, but its number may also have been mistyped. */
    private static Optional<String> otherSizes(Table table, DesignTables tables, UnitShape shape) {
        List<List<Integer>> odd = !shape.allowsAbsentRuns() || table.rows() == 0
                ? List.of()
                : tables.groups(table).stream()
                        .filter(rows -> !shape.sizes().contains(rows.size()))
                        .toList();
        return odd.stream()
                .findFirst()
                .map(rows -> "In " + table.source() + ", the " + shape.name() + " that starts on line "
                        + table.location(rows.get(0)).line() + " has a size of " + rows.size()
                        + ", which the model does not give"
                        + (odd.size() > 1 ? "; " + odd.size() + " " + shape.name() + "s are like that" : "") + ". Each "
                        + shape.name() + " was counted for the runs that it has.");
    }

    /** A design gives every run the problem's trials. A row of several runs may state the trials of each, or of all. */
    private static Optional<String> otherTrials(Table table, ResponseForm form, int stated, OptionalInt count) {
        DoubleSummaryStatistics trials = IntStream.range(0, table.rows())
                .mapToDouble(row -> {
                    double own = trials(table, form, row);
                    return count.isPresent() && own == stated * number(table, row, count) ? stated : own;
                })
                .filter(own -> own > 0)
                .summaryStatistics();
        if (trials.getCount() == 0 || (trials.getMin() == stated && trials.getMax() == stated)) {
            return Optional.empty();
        }
        String least = Decimals.format(trials.getMin());
        boolean areEqual = trials.getMin() == trials.getMax();
        return Optional.of(
                "In " + table.source() + ", the runs have "
                        + (areEqual ? least : "from " + least + " to " + Decimals.format(trials.getMax()))
                        + (trials.getMax() == 1 ? " trial" : " trials")
                        + ", but each was counted as having the problem's " + stated + ". "
                        + (areEqual
                                ? "If the table is right, write family: {type: binomial, trials: " + least + "}."
                                : "To weigh them by their trials, add a count column that says how many such runs each row is worth."));
    }

    /** NaN if the row does not say. */
    private static double trials(Table table, ResponseForm form, int row) {
        List<String> names = form.columns();
        return switch (form.kind()) {
            case SINGLE -> Double.NaN;
            case SHARE -> number(table, row, table.find(names.get(1)));
            case COUNTS -> number(table, row, table.find(names.get(0))) + number(table, row, table.find(names.get(1)));
        };
    }

    private static double number(Table table, int row, OptionalInt column) {
        return column.isEmpty()
                ? Double.NaN
                : Decimals.parse(table.text(row, column.getAsInt())).orElse(Double.NaN);
    }
}
