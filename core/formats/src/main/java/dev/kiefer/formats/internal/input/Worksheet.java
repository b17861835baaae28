package dev.kiefer.formats.internal.input;

import dev.kiefer.api.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The cells of one sheet of a workbook as text, and which of them a person who opens it would not see or not count. */
final class Worksheet {
    static final String UNCALCULATED = "a formula that was never calculated";

    /** XFD, the last column of a spreadsheet. A cell up to there may be blank, and only formatted. */
    private static final int LAST_COLUMN = 16_384;

    private final Workbook workbook;
    private final FileContent file;
    private final Grid grid;
    private final Set<Integer> hiddenLines = new HashSet<>();
    private final Set<Integer> struckLines = new HashSet<>();
    private final BitSet hiddenColumns = new BitSet();

    /** Reads up to so many rows that are not blank. Messages call the sheet by the name of {@code file}. */
    Worksheet(Workbook workbook, Workbook.Tab tab, FileContent file, int mostRows) throws IOException {
        this.workbook = workbook;
        this.file = file;
        this.grid = new Grid(file);
        try (XmlPart xml = workbook.open(tab)) {
            int line = 0;
            while (grid.rows() < mostRows && xml.nextWithin(0)) {
                if (xml.name().equals("col") && isHidden(xml, "width")) {
                    hiddenColumns.set(xml.integer("min", 1) - 1, Math.min(xml.integer("max", 1), LAST_COLUMN));
                } else if (xml.name().equals("row") && xml.depth() == 3) {
                    line = xml.integer("r", line + 1);
                    readRow(xml, line);
                }
            }
        }
    }

    private static boolean isHidden(XmlPart xml, String size) {
        return xml.flag("hidden") || xml.attribute(size).equals("0");
    }

    private void readRow(XmlPart xml, int line) {
        boolean isHidden = isHidden(xml, "ht");
        List<String> cells = new ArrayList<>();
        int column = -1;
        for (int row = xml.depth(); xml.nextWithin(row); ) {
            if (!xml.name().equals("c")) {
                continue;
            }
            column = column(xml.attribute("r"), column + 1, line);
            CellStyle style = workbook.style(xml.integer("s", 0));
            String text = readCell(xml, style.format());
            if (!text.isEmpty()) {
                Limit.COLUMNS.check(column + 1, file.line(line));
                cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
                cells.set(column, text);
                if (style.isStruck()) {
                    struckLines.add(line);
                }
            }
        }
        if (isHidden && !cells.isEmpty()) {
            hiddenLines.add(line);
        }
        grid.add(line, cells);
    }

    /** The column of a reference such as AB12, counted from zero. A cell need not have one. */
    private int column(String reference, int otherwise, int line) {
        int number = 0;
        for (int i = 0;
                i < reference.length() && Character.isLetter(reference.charAt(i)) && number <= LAST_COLUMN;
                i++) {
            number = 26 * number + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        int column = number > 0 ? number - 1 : otherwise;
        if (column >= LAST_COLUMN) {
            throw Limit.COLUMNS.exceeded(file.line(line));
        }
        return column;
    }

    private String readCell(XmlPart xml, NumberFormat format) {
        String type = xml.attribute("t");
        boolean isFormula = false;
        String value = null;
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            switch (xml.name()) {
                case "f" -> isFormula = true;
                case "v" -> value = xml.text();
                case "is" -> value = xml.richText();
                default -> {}
            }
        }
        if (isFormula && isUncalculated(type, value)) {
            return UNCALCULATED;
        }
        if (value == null || value.isBlank()) {
            return "";
        }
        return switch (type) {
            case "s" -> workbook.string(Integer.parseInt(value.strip()));
            case "b" -> value.strip().equals("1") || value.strip().equalsIgnoreCase("true") ? "TRUE" : "FALSE";
            case "d" -> value.replaceFirst("T00:00(:00(\\.0+)?)?Z?$", "").replaceFirst("(?<=\\d)T", " ");
            case "", "n" -> number(value.strip(), format);
            default -> value;
        };
    }

    /** Programs that cannot calculate leave a formula's value out, or write zero. Empty text is a true result. */
    private boolean isUncalculated(String type, @Nullable String value) {
        boolean isText = type.equals("str") || type.equals("inlineStr");
        return value == null || (value.isEmpty() && !isText) || (value.equals("0") && workbook.awaitsCalculation());
    }

    private String number(String stored, NumberFormat format) {
        double value = Numeral.isPlain(stored) ? Double.parseDouble(stored) : Double.NaN;
        return Double.isFinite(value) ? format.show(value, workbook.dayZero()) : stored;
    }

    Grid grid() {
        return grid;
    }

    /** The table on the sheet. Everything in it is read, with a note on what is hidden or struck through. */
    Table table(Vocabulary vocabulary) {
        if (grid.rows() == 0) {
            throw TableReader.empty(file);
        }
        Body body = Body.of(grid, vocabulary);
        new RowNames(body).settleFullHeader();
        body.keepRuns();
        body.note(
                body.rowsWhere(row -> hiddenLines.contains(body.location(row).line())),
                "is hidden or filtered out, but was read like any other. Delete it to leave it out.",
                "are hidden or filtered out, but were read like any others. Delete them to leave them out.");
        body.note(
                body.rowsWhere(row -> struckLines.contains(body.location(row).line())),
                "has cells that are struck through, but were read. Delete them to leave them out.",
                "have cells that are struck through, but were read. Delete them to leave them out.");
        hiddenColumns.stream()
                .mapToObj(body::heading)
                .filter(heading -> vocabulary.uses(heading) || heading.matches("(?i)\\.?(count|weight|block|set)"))
                .forEach(heading -> body.note(
                        "the column " + heading + " is hidden, but was read. Check that it is the one you mean."));
        return new GridTable(body);
    }
}
