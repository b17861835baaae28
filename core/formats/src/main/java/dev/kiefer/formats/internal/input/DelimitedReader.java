package dev.kiefer.formats.internal.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.kiefer.api.InputException;
import dev.kiefer.api.Table;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a table from text, finding out which separator it uses. */
final class DelimitedReader {
    private static final int SAMPLE_BYTES = 100_000;
    private static final int MOST_FIELDS = 20_000;
    private static final Pattern DECLARED = Pattern.compile("(?i)\\s*\"?sep=([^\"\\n])\"?[,;\\t ]*(?:\\n|$)");

    private final FileContent file;
    private final Set<String> expected;
    private final Encoding encoding;
    private final String sample;

    DelimitedReader(FileContent file, Set<String> expected) {
        this.file = file;
        this.expected = expected;
        this.encoding = Encoding.of(file);
        this.sample = encoding.text(file, SAMPLE_BYTES);
    }

    Table read() {
        Matcher declared = DECLARED.matcher(sample);
        char separator = declared.lookingAt() ? declared.group(1).charAt(0) : guessSeparator();
        Grid grid = new Grid(file);
        fill(grid, encoding.reader(file), separator, Integer.MAX_VALUE);
        if (grid.rows() == 0) {
            throw TableReader.empty(file);
        }
        int header = Header.find(grid, expected).row();
        if (hasRowNames(grid, header, separator)) {
            return new GridTable(grid, header, 1);
        }
        refuseSurplus(grid, header);
        return new GridTable(grid, header, 0);
    }

    /** The separator that gives the best header. A comma comes last, so that one column may hold decimal commas. */
    private char guessSeparator() {
        char best = '\t';
        Header bestHeader = new Header(0, 0, 0);
        for (char separator : new char[] {'\t', ';', ',', '|', ' '}) {
            Grid grid = new Grid(file);
            try {
                fill(grid, new StringReader(sample), separator, Header.DEPTH);
            } catch (InputException e) {
                // Too many columns show that this is the separator. After any other fault, the rows before it are
                // enough to judge by.
                if (separator != ' '
                        && e.reason()
                                .equals(Limit.COLUMNS.exceeded(e.location()).reason())) {
                    throw e;
                }
            }
            Header header = Header.find(grid, expected);
            boolean isUnusual = separator == '|' || separator == ' ';
            boolean isBetter = isUnusual
                    ? bestHeader.matches() == 0 && header.matches() > 0 && bestHeader.names() < 2
                    : header.beats(bestHeader);
            if (isBetter
                    || (separator == ',' && !bestHeader.beats(header) && hasRowNames(grid, header.row(), separator))) {
                best = separator;
                bestHeader = header;
            }
        }
        return best;
    }

    private void fill(Grid grid, Reader text, char separator, int mostRows) {
        int line = 0;
        try (CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .commentCharacter(separator == '#' ? '%' : '#')
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(separator != ' ')
                .allowUnclosedQuote(false)
                .maxBufferSize(16 * Limit.ROW_LENGTH.most())
                .build(CsvRecordHandler.builder().maxFields(MOST_FIELDS).build(), text)) {
            for (Iterator<CsvRecord> rest = records.iterator(); grid.rows() < mostRows && rest.hasNext(); ) {
                CsvRecord record = rest.next();
                line = (int) record.getStartingLineNumber();
                if (grid.rows() > 0
                        || !record.getField(0).toLowerCase(Locale.ROOT).startsWith("sep=")) {
                    grid.add(line, record.getFields());
                }
            }
        } catch (CsvParseException e) {
            String cause = String.valueOf(
                            Objects.requireNonNullElse(e.getCause(), e).getMessage())
                    .toLowerCase(Locale.ROOT);
            if (cause.contains("maximum") || cause.contains("exceed")) {
                throw (cause.contains("fields") ? Limit.COLUMNS : Limit.ROW_LENGTH).exceeded(file.line(line + 1));
            }
            throw file.malformed(
                    line + 1,
                    "a quote in this row is not closed where its cell ends",
                    "Close or remove the quote; within a quoted cell, write a quote twice.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** R's write.table starts each row with a name of its own, in quotes by default, and gives that no heading. */
    private boolean hasRowNames(Grid grid, int header, char separator) {
        if (header + 1 >= grid.rows()) {
            return false;
        }
        boolean counted = separator != ',' && !grid.cell(header, 0).equalsIgnoreCase("run");
        boolean endsFilled = false;
        for (int row = header + 1; row < grid.rows(); row++) {
            if (grid.width(row) != grid.width(header) + 1) {
                return false;
            }
            counted &= grid.cell(row, 0).equals(Integer.toString(row - header));
            endsFilled |= !grid.cell(row, grid.width(header)).isEmpty();
        }
        String firstRow = sample.lines()
                .skip(grid.location(header + 1).line() - 1L)
                .findFirst()
                .orElse("");
        return endsFilled
                && (counted || firstRow.startsWith("\"" + grid.cell(header + 1, 0) + "\""))
                && IntStream.range(header + 1, grid.rows())
                        .mapToObj(row -> grid.cell(row, 0))
                        .allMatch(new HashSet<String>()::add);
    }

    /** A number beyond the last heading means that a cell was split, which shifts all that follow it. */
    private void refuseSurplus(Grid grid, int header) {
        for (int row = header + 1; row < grid.rows(); row++) {
            for (int column = grid.width(header); column < grid.width(row); column++) {
                if (Numeral.isNumber(grid.cell(row, column))) {
                    int line = grid.location(row).line();
                    throw file.malformed(
                            line,
                            "'" + grid.cell(row, column) + "' in row " + line + ", column " + (column + 1)
                                    + ", is beyond the " + grid.width(header) + " columns of the header",
                            "Give every column a name. If a number here has a comma in it, write it with a decimal point and no thousands separator.");
                }
            }
        }
    }
}
