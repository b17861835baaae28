package dev.kiefer.engine;

import dev.kiefer.api.Location;
import dev.kiefer.api.Table;
import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.internal.Decimals;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A design as the table that the experimenter works from: {@code run}, any {@code block}, the factors and
 * empty responses. Choice sets have any {@code version}, {@code set}, {@code alternative} and any {@code opt-out} before the factors.
 * An approximate design has {@code weight} last, and no runs or responses. Numbers are in full.
 */
public final class RunSheet implements Table {
    private final List<Column> layout;
    private final List<String> headings;
    private final List<SheetOrder.Row> rows;

    record Column(String heading, boolean numeric, Function<SheetOrder.Row, String> cell) {
        static Column ofNumbers(String heading, ToDoubleFunction<SheetOrder.Row> value) {
            return new Column(heading, true, row -> Decimals.format(value.applyAsDouble(row)));
        }

        static Column ofFactor(Factor factor, int index) {
            ToDoubleFunction<SheetOrder.Row> value = row -> row.unit()[row.offset() + index];
            DoubleFunction<String> text = factor.isCategorical() ? factor::describe : Decimals::format;
            return new Column(
                    factor.name(),
                    !factor.isCategorical(),
                    row -> row.isOptOut() ? "" : text.apply(value.applyAsDouble(row)));
        }
    }

    RunSheet(List<Column> layout, List<SheetOrder.Row> rows) {
        this.layout = layout;
        this.headings = layout.stream().map(Column::heading).toList();
        this.rows = rows;
    }

    /** Whether a column holds numbers, but for the blank settings of an opt-out. The others hold the user's names of categories, or are empty. */
    public boolean isNumeric(int column) {
        return layout.get(column).numeric();
    }

    @Override
    public List<String> columns() {
        return headings;
    }

    @Override
    public int rows() {
        return rows.size();
    }

    @Override
    public Location location(int row) {
        return new Location(source(), row + 1);
    }

    @Override
    public String text(int row, int column) {
        return layout.get(column).cell().apply(rows.get(row));
    }

    @Override
    public double number(int row, int column) {
        return Decimals.parse(text(row, column))
                .orElseThrow(
                        () -> error(row, column, "is not a number", "Fill in a copy of the sheet with the results."));
    }

    @Override
    public String source() {
        return "run sheet";
    }
}
