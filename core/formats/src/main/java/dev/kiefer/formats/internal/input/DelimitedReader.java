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
import java.util.Iterator;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a table from text, finding out which separator it uses. */
final class DelimitedReader {
    private static final int SAMPLE_BYTES = 100_000;
    private static final int MOST_FIELDS = 20_000;
    private static final Pattern DECLARED = Pattern.compile("(?i)\\s*\"?sep=([^\"\\n])\"?[,;\\t ]*(?:\\n|$)");

    private final FileContent file;
    private final Vocabulary vocabulary;
    private final Encoding encoding;
    private final String sample;

    DelimitedReader(FileContent file, Vocabulary vocabulary) {
        this.file = file;
        this.vocabulary = vocabulary;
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
        Body body = Body.of(grid, vocabulary);
        RowNames names = new RowNames(body);
        if (hasShortHeader(body, separator)) {
            names.settleShortHeader(startsQuoted(body));
        } else if (body.headerWidth() > body.headings().size()) {
            names.settleFullHeader();
        }
        new RaggedRows(body, separator).check();
        body.keepRuns();
        return new GridTable(body);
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
            Header header = Header.find(grid, vocabulary.factors());
            boolean isUnusual = separator == '|' || separator == ' ';
            boolean isBetter = isUnusual
                    ? bestHeader.matches() == 0 && header.matches() > 0 && bestHeader.names() < 2
                    : header.beats(bestHeader);
            if (isBetter
                    || (separator == ','
                            && !bestHeader.beats(header)
                            && grid.rows() > 0
                            && hasShortHeader(new Body(grid, header.row(), vocabulary), separator))) {
                best = separator;
                bestHeader = header;
            }
        }
        return best;
    }

    private void fill(Grid grid, Reader text, char separator, int mostRows) {
        // Spaces may line the columns up, except in what R writes, where two in a row leave a cell empty.
        boolean isPadded = separator == ' ' && !sample.startsWith("\"");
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
                    grid.add(
                            line,
                            isPadded
                                    ? record.getFields().stream()
                                            .filter(field -> !field.isEmpty())
                                            .toList()
                                    : record.getFields());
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

    /** Where commas part the cells, one too many in every row is more likely a decimal comma than R's row names. */
    private boolean hasShortHeader(Body body, char separator) {
        return new RowNames(body).isHeaderShort()
                && (separator != ',' || startsQuoted(body) || body.hasDecimalPoints());
    }

    private boolean startsQuoted(Body body) {
        return sample.lines()
                .skip(body.location(0).line() - 1L)
                .limit(1)
                .anyMatch(line -> line.startsWith("\"" + body.cell(0, 0) + "\""));
    }
}
