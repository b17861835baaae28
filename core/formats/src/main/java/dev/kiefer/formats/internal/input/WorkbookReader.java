package dev.kiefer.formats.internal.input;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Table;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads a table from the first visible sheet of an XLSX workbook that has the most of the expected columns. */
final class WorkbookReader {
    private static final int MOST_SHEETS = 100;
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DATE_PART = Pattern.compile("[dmyhDMYH]");
    /** The characters that XML cannot hold, as a workbook spells them. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** Blank cells take no memory, but they take time, so ten of them count as one cell. */
    private static final int BLANKS_PER_CELL = 10;

    private final FileContent file;
    private final Set<String> expected;
    private final Map<String, Boolean> dateFormats = new HashMap<>();
    private long visited;

    WorkbookReader(FileContent file, Set<String> expected) {
        this.file = file;
        this.expected = expected;
    }

    Table read() {
        try {
            new WorkbookSize(file).check();
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(file.bytes()), new ReadingOptions(true, true))) {
                return bestTable(workbook);
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged workbook with many kinds of unchecked exception.
            throw file.malformed(
                    0,
                    "the file is not an XLSX workbook, or it is damaged",
                    "Open it in a spreadsheet program, and save it again as XLSX or CSV.");
        }
    }

    private Table bestTable(ReadableWorkbook workbook) throws IOException {
        Sheet best = null;
        Header bestHeader = new Header(0, 0, 0);
        for (Sheet sheet : workbook.getSheets()
                .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                .limit(MOST_SHEETS)
                .toList()) {
            Grid top = grid(sheet, Header.DEPTH);
            Header header = Header.find(top, expected);
            boolean isBetter = header.matches() > bestHeader.matches()
                    || (header.matches() == bestHeader.matches() && bestHeader.names() < 2 && header.beats(bestHeader));
            if (isBetter && header.row() + 1 < top.rows()) {
                best = sheet;
                bestHeader = header;
            }
        }
        if (best == null) {
            throw TableReader.empty(file);
        }
        return new GridTable(grid(best, Integer.MAX_VALUE), bestHeader.row(), 0);
    }

    private Grid grid(Sheet sheet, int mostRows) throws IOException {
        Grid grid = new Grid(file);
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> rest = rows.iterator(); grid.rows() < mostRows && rest.hasNext(); ) {
                Row row = rest.next();
                visited += row.getCellCount();
                Limit.CELLS.check(visited / BLANKS_PER_CELL, file.line(row.getRowNum()));
                List<String> cells = new ArrayList<>();
                for (Cell cell : row) {
                    cells.add(cell == null ? "" : text(cell));
                }
                grid.add(row.getRowNum(), cells);
            }
        }
        return grid;
    }

    private String text(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            // A spreadsheet may have turned 1.5 into the first of May, whose serial number is no dose.
            return isDate(cell) ? "a date or time" : unambiguous(number);
        }
        if (value instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        String text = value != null ? value.toString() : Objects.requireNonNullElse(cell.getRawValue(), "");
        if (text.isEmpty() && value == null && cell.getFormula() != null) {
            return "a formula that was never calculated";
        }
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))))
                : text;
    }

    /** The shortest text of a number, padded if its point could be taken to group thousands. */
    private static String unambiguous(BigDecimal number) {
        double value = number.doubleValue();
        if (!Double.isFinite(value)) {
            return number.toString();
        }
        BigDecimal shortest = BigDecimal.valueOf(value).stripTrailingZeros();
        String text = Math.abs(shortest.scale()) > 20 ? shortest.toString() : shortest.toPlainString();
        return shortest.scale() == 3 && Math.abs(value) >= 1 ? text + "0" : text;
    }

    private boolean isDate(Cell cell) {
        String format = cell.getDataFormatString();
        return format != null
                && dateFormats.computeIfAbsent(
                        format,
                        each -> !each.equalsIgnoreCase("Standard")
                                && DATE_PART
                                        .matcher(LITERAL.matcher(each).replaceAll(""))
                                        .find());
    }
}
