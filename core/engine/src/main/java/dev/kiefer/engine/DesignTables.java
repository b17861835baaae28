package dev.kiefer.engine;

import dev.kiefer.api.Table;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.internal.Computed;
import dev.kiefer.engine.internal.Decimals;
import dev.kiefer.engine.internal.FactorCells;
import dev.kiefer.engine.internal.Versions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns tables into points and designs, and designs into run sheets. A design table has a column for each factor, and may
 * have {@code weight} or {@code count}, and {@code block} or {@code set}. Other columns are ignored.
 */
public final class DesignTables {
    /** Runs are numbered on from at most this, which leaves room in an int. */
    private static final int HIGHEST_NUMBER = 1_000_000_000;

    private final List<Factor> factors;
    private final UnitShape shape;
    private final List<String> responses;
    private final List<String> userColumns;

    /** What says how a sheet is ordered and how many runs are made, if there is more to go by than the columns. */
    private final Optional<Study> study;

    private DesignTables(List<Factor> factors, UnitShape shape, List<String> responses, Optional<Study> study) {
        this.study = study;
        this.factors = List.copyOf(factors);
        this.shape = shape;
        this.responses = List.copyOf(responses);
        this.userColumns = Stream.concat(factors.stream().map(Factor::name), responses.stream())
                .toList();
    }

    public static DesignTables of(Study study) {
        List<String> responses = study.models().stream()
                .flatMap(member -> member.model().responseColumns().stream())
                .distinct()
                .toList();
        return new DesignTables(study.region().factors(), study.unit(), responses, Optional.of(study));
    }

    public static DesignTables of(List<Factor> factors, UnitShape shape, List<String> responses) {
        return new DesignTables(factors, shape, responses, Optional.empty());
    }

    /** The heading of one of the table's own columns, such as {@code weight}: it takes a dot if the user has that name. */
    public String heading(String own) {
        return userColumns.contains(own) ? heading("." + own) : own;
    }

    /** Where a table has one of its own columns, such as {@code count}. The column of a factor or response is never it. */
    public OptionalInt find(Table table, String own) {
        return Stream.of(heading(own), heading("." + own))
                .flatMapToInt(name -> table.find(name).stream())
                .filter(column ->
                        userColumns.stream().noneMatch(name -> table.find(name).orElse(-1) == column))
                .findFirst();
    }

    /** The point in every row. It need not lie in the region. That of an opt-out is all NaN. */
    public List<double[]> points(Table table) {
        return points(table, IntStream.range(0, table.rows()).boxed().toList());
    }

    /** The points in some of the rows. */
    public List<double[]> points(Table table, List<Integer> rows) {
        int[] columns =
                factors.stream().mapToInt(factor -> table.column(factor.name())).toArray();
        List<double[]> points = new ArrayList<>(rows.size());
        IntPredicate optOuts = shape.isChoiceSet() ? new SetRows(table, this, shape).optOuts(columns) : row -> false;
        for (int row : rows) {
            double[] point = new double[columns.length];
            boolean isOptOut = optOuts.test(row);
            Arrays.setAll(point, j -> isOptOut ? Double.NaN : FactorCells.read(factors.get(j), table, row, columns[j]));
            points.add(point);
        }
        return points;
    }

    /** The rows of each block or set, of whatever size, in order of first appearance. Single runs are groups of one.
     * The same set number makes another set for each respondent and version. */
    public List<List<Integer>> groups(Table table) {
        if (shape.isRun()) {
            return new Computed<>(table.rows(), row -> List.of(row));
        }
        int column = find(table, shape.name()).orElseGet(() -> table.column(heading(shape.name())));
        IntFunction<String> owners = shape.isChoiceSet() ? new SetRows(table, this, shape).owners() : row -> "";
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int row = 0; row < table.rows(); row++) {
            if (table.isMissing(row, column)) {
                throw table.error(
                        row,
                        column,
                        "does not say which " + shape.name() + " the row belongs to",
                        "Give every row the number or name of its " + shape.name() + ".");
            }
            List<Integer> group = groups.computeIfAbsent(
                    (owners.apply(row) + table.text(row, column)).toLowerCase(Locale.ROOT), label -> new ArrayList<>());
            group.add(row);
            requireOneSheet(table, group.get(0), row, column);
        }
        return List.copyOf(groups.values());
    }

    /** Sheets that each number their blocks from one would otherwise have them merged. */
    private void requireOneSheet(Table table, int first, int row, int column) {
        String sheet = table.location(first).source();
        if (!table.location(row).source().equals(sheet)) {
            throw table.error(
                    row,
                    column,
                    "is also a " + shape.name() + " in " + sheet,
                    "Give each " + shape.name() + " a number of its own, and keep its rows on one sheet.");
        }
    }

    /** The design in a table, with equal units merged. It is exact unless the table has weights and no counts. */
    public Design design(Table table) {
        return new UnitRows(table, this, factors, shape).design();
    }

    /** The units in a table of runs, with repeats; none if it has no rows. */
    public List<double[]> units(Table table) {
        return new UnitRows(table, this, factors, shape).units();
    }

    /** The run sheet of an exact design, randomised by the seed; for an approximate design, its points and weights. */
    public RunSheet sheet(Design design, long seed) {
        return sheet(design, seed, SheetOrder.Numbering.NONE);
    }

    /** The run sheet of further runs, whose runs, versions and blocks are numbered on from those of an earlier table. */
    public RunSheet sheet(Design design, long seed, Table earlier) {
        int lastRun = 0;
        int lastGroup = 0;
        OptionalInt count = find(earlier, "count");
        for (List<Integer> rows : earlier.rows() == 0 ? List.<List<Integer>>of() : groups(earlier)) {
            int repeats = count.isPresent() ? whole(earlier, rows.get(0), count.getAsInt(), 1) : 1;
            lastRun = (int) Math.min(HIGHEST_NUMBER, lastRun + (long) repeats * rows.size());
            lastGroup = Math.min(HIGHEST_NUMBER, lastGroup + repeats);
        }
        // A row with more trials than a run counts for several.
        int made = study.filter(own -> shape.isRun())
                .map(own -> own.existing().size())
                .orElse(0);
        int highestGroup = shape.isRun() ? 0 : highest(earlier, shape.name()).orElse(0);
        // Respondents repeat the sets, so only the highest number says how many there were.
        boolean areRepeated =
                shape.isChoiceSet() && highestGroup > 0 && new SetRows(earlier, this, shape).areRepeated();
        return sheet(
                design,
                seed,
                new SheetOrder.Numbering(
                        Math.max(lastRun, highest(earlier, "run").orElse(made)),
                        highest(earlier, "version").orElse(0),
                        areRepeated ? highestGroup : Math.max(lastGroup, highestGroup)));
    }

    private RunSheet sheet(Design design, long seed, SheetOrder.Numbering last) {
        Optional<Versions> versions = study.flatMap(own -> Versions.of(own, design));
        SheetOrder order =
                new SheetOrder(shape, factors.size(), study.map(Study::runOrder).orElse(List.of()));
        return new RunSheet(layout(design, versions.isPresent()), order.rows(design, versions, seed, last));
    }

    private OptionalInt highest(Table table, String own) {
        return find(table, own).stream()
                .flatMap(column -> IntStream.range(0, table.rows()).map(row -> whole(table, row, column, 0)))
                .max();
    }

    private static int whole(Table table, int row, int column, int otherwise) {
        return (int) Math.max(
                0,
                Math.min(HIGHEST_NUMBER, Decimals.parse(table.text(row, column)).orElse(otherwise)));
    }

    private List<RunSheet.Column> layout(Design design, boolean hasVersions) {
        List<RunSheet.Column> columns = new ArrayList<>();
        if (design.isExact()) {
            columns.add(RunSheet.Column.ofNumbers(heading("run"), SheetOrder.Row::run));
        }
        if (hasVersions) {
            columns.add(RunSheet.Column.ofNumbers(heading("version"), SheetOrder.Row::version));
        }
        if (!shape.isRun()) {
            columns.add(RunSheet.Column.ofNumbers(heading(shape.name()), SheetOrder.Row::group));
        }
        // A plain choice design keeps the columns that scripts have always had from it.
        if ((hasVersions || shape.hasOptOut()) && design.isExact()) {
            columns.add(RunSheet.Column.ofNumbers(heading("alternative"), SheetOrder.Row::place));
        }
        if (shape.hasOptOut()) {
            columns.add(RunSheet.Column.ofNumbers(heading("opt-out"), row -> row.isOptOut() ? 1 : 0));
        }
        for (int j = 0; j < factors.size(); j++) {
            columns.add(RunSheet.Column.ofFactor(factors.get(j), j));
        }
        if (design.isExact()) {
            responses.forEach(name -> columns.add(new RunSheet.Column(name, false, row -> "")));
        } else {
            columns.add(RunSheet.Column.ofNumbers(heading("weight"), SheetOrder.Row::weight));
        }
        return columns;
    }
}
