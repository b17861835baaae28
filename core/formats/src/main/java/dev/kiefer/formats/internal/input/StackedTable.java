package dev.kiefer.formats.internal.input;

import dev.kiefer.api.Location;
import dev.kiefer.api.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables on one or more sheets, each below the last. Columns are matched by name, and are blank where a sheet lacks them. */
final class StackedTable implements Table {
    private final String source;
    private final List<Table> sheets;
    private final List<String> notes;
    private final List<String> columns;

    /** Where each column is on each sheet, or −1. */
    private final int[][] places;

    /** The first row of each sheet, and then the number of rows. */
    private final int[] starts;

    StackedTable(String source, List<Table> sheets, List<String> notes) {
        this.source = source;
        this.sheets = sheets;
        this.notes = Stream.concat(notes.stream(), sheets.stream().flatMap(sheet -> sheet.notes().stream()))
                .toList();
        List<String> all = new ArrayList<>(sheets.get(0).columns());
        for (Table sheet : sheets) {
            all.addAll(sheet.columns().stream()
                    .filter(name -> place(all, name) < 0)
                    .toList());
        }
        this.columns = List.copyOf(all);
        this.places = sheets.stream()
                .map(sheet -> columns.stream()
                        .mapToInt(name -> place(sheet.columns(), name))
                        .toArray())
                .toArray(int[][]::new);
        this.starts = new int[sheets.size() + 1];
        for (int sheet = 0; sheet < sheets.size(); sheet++) {
            starts[sheet + 1] = starts[sheet] + sheets.get(sheet).rows();
        }
    }

    private static int place(List<String> names, String name) {
        return names.contains(name)
                ? names.indexOf(name)
                : IntStream.range(0, names.size())
                        .filter(column -> names.get(column).equalsIgnoreCase(name))
                        .findFirst()
                        .orElse(-1);
    }

    private int sheetOf(int row) {
        int sheet = 0;
        while (row >= starts[sheet + 1]) {
            sheet++;
        }
        return sheet;
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public OptionalInt find(String name) {
        // Each sheet refuses a name that it has twice.
        sheets.forEach(sheet -> sheet.find(name));
        return Table.super.find(name);
    }

    /** A column that is needed must be on every sheet, or its rows would pass for runs not yet made. */
    @Override
    public int column(String name) {
        sheets.forEach(sheet -> sheet.column(name));
        return Table.super.column(name);
    }

    @Override
    public int rows() {
        return starts[sheets.size()];
    }

    @Override
    public Location location(int row) {
        int sheet = sheetOf(row);
        return sheets.get(sheet).location(row - starts[sheet]);
    }

    @Override
    public String text(int row, int column) {
        int sheet = sheetOf(row);
        return places[sheet][column] < 0 ? "" : sheets.get(sheet).text(row - starts[sheet], places[sheet][column]);
    }

    @Override
    public boolean isMissing(int row, int column) {
        return GridTable.isMissing(text(row, column));
    }

    @Override
    public double number(int row, int column) {
        int sheet = sheetOf(row);
        Table own = sheets.get(sheet);
        int place = places[sheet][column];
        return own.number(row - starts[sheet], place < 0 ? own.column(columns.get(column)) : place);
    }

    @Override
    public String source() {
        return source;
    }

    @Override
    public List<String> notes() {
        return notes;
    }
}
