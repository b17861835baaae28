package dev.kiefer.engine;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.api.Table;
import dev.kiefer.api.expression.Condition;
import dev.kiefer.api.expression.Expression;
import dev.kiefer.api.expression.Scope;
import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.internal.FactorCells;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some of the rows of a table, such as those of one strain. They keep their places, so messages name the file's own lines. */
public final class Subset implements Table {

    /** The name for a row's line in its file, unless a column has it. */
    private static final String LINE = "row";

    /** A column with more categories than this is of names or notes, and a list of them would show nothing. */
    private static final int MOST_NAMED = 12;

    private final Table whole;
    private final int[] kept;
    private final String note;

    private Subset(Table whole, int[] kept, String note) {
        this.whole = whole;
        this.kept = kept;
        this.note = note;
    }

    /**
     * The rows that meet a condition on any columns, written as a constraint is: {@code strain == "wild" and dose > 0}. A
     * comparison with an empty cell is not met. A condition that cannot be read, or that no row meets, is an {@link InputException}.
     */
    public static Table of(Table table, String condition) {
        Node text = Node.of(condition);
        List<Variable> variables = Expression.names(text).stream()
                .flatMap(name -> variable(table, name).stream())
                .toList();
        Condition test = parse(text, variables, table);
        int[] kept = IntStream.range(0, table.rows())
                .filter(row -> test.holds(variables.stream()
                        .mapToDouble(variable -> variable.value().applyAsDouble(row))
                        .toArray()))
                .toArray();
        if (kept.length == 0) {
            throw text.error(
                    "no row of " + table.source() + " has " + condition, "Check the condition against the table.");
        }
        return new Subset(
                table,
                kept,
                "Only the rows with " + condition.strip() + " were used: " + kept.length + " of " + table.rows() + "."
                        + variables.stream()
                                .map(variable -> leftOut(variable, kept))
                                .collect(Collectors.joining()));
    }

    /** Names the categories that no row was kept for, among which a misspelt cell would show. */
    private static String leftOut(Variable variable, int[] kept) {
        List<String> categories = variable.factor().categories();
        Set<Double> used =
                Arrays.stream(kept).mapToObj(variable.value()::applyAsDouble).collect(Collectors.toSet());
        List<String> others = IntStream.range(0, categories.size())
                .filter(k -> !used.contains((double) k))
                .mapToObj(k -> "'" + categories.get(k) + "'")
                .toList();
        return others.isEmpty() || others.size() > MOST_NAMED
                ? ""
                : " That leaves out " + variable.factor().name() + " " + String.join(", ", others) + ".";
    }

    private static Condition parse(Node text, List<Variable> variables, Table table) {
        try {
            return Condition.parse(
                    text, Scope.of(variables.stream().map(Variable::factor).toList(), Map.of()));
        } catch (InputException refusal) {
            if (!refusal.reason().matches("(?s)unknown (factor|constant) .*")) {
                throw refusal;
            }
            throw new InputException(
                    refusal.kind(),
                    refusal.location(),
                    refusal.reason().replaceFirst("factor|constant", "column"),
                    "The columns of " + table.source() + " are " + String.join(", ", table.columns()) + ".");
        }
    }

    private record Variable(Factor factor, IntToDoubleFunction value) {}

    /** A column is of numbers if most of its cells are. Spellings that differ only in letter case are one category. */
    private static Optional<Variable> variable(Table table, String name) {
        Factor number = Factor.range(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        if (table.find(name).isEmpty()) {
            return Optional.of(new Variable(number, row -> table.location(row).line()))
                    .filter(line -> name.equals(LINE));
        }
        int column = table.column(name);
        List<String> cells = IntStream.range(0, table.rows())
                .filter(row -> !table.isMissing(row, column))
                .mapToObj(row -> table.text(row, column))
                .toList();
        Factor factor = FactorCells.categories(cells)
                .map(categories -> Factor.categories(name, categories))
                .orElse(number);
        return Optional.of(new Variable(
                factor,
                row -> table.isMissing(row, column) ? Double.NaN : FactorCells.read(factor, table, row, column)));
    }

    @Override
    public List<String> columns() {
        return whole.columns();
    }

    @Override
    public int rows() {
        return kept.length;
    }

    @Override
    public Location location(int row) {
        return whole.location(kept[row]);
    }

    @Override
    public String text(int row, int column) {
        return whole.text(kept[row], column);
    }

    @Override
    public double number(int row, int column) {
        return whole.number(kept[row], column);
    }

    @Override
    public boolean isMissing(int row, int column) {
        return whole.isMissing(kept[row], column);
    }

    @Override
    public OptionalInt find(String name) {
        return whole.find(name);
    }

    @Override
    public String source() {
        return whole.source();
    }

    @Override
    public List<String> notes() {
        return Stream.concat(whole.notes().stream(), Stream.of(note)).toList();
    }
}
