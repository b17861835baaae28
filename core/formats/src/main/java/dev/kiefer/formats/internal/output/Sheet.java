package dev.kiefer.formats.internal.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.kiefer.engine.RunSheet;
import dev.kiefer.formats.internal.input.FormulaGuard;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * A table to be saved as CSV or XLSX.
 *
 * @param rows of cells that are each a {@link Number} or a {@link String}; an empty string leaves the cell blank
 */
public record Sheet(List<String> columns, List<List<Object>> rows) {

    public static Sheet of(RunSheet runs) {
        List<List<Object>> rows = new ArrayList<>();
        for (int row = 0; row < runs.rows(); row++) {
            List<Object> cells = new ArrayList<>();
            for (int column = 0; column < runs.columns().size(); column++) {
                cells.add(
                        runs.isNumeric(column) && !runs.isMissing(row, column)
                                ? runs.number(row, column)
                                : runs.text(row, column));
            }
            rows.add(cells);
        }
        return new Sheet(runs.columns(), rows);
    }

    /** UTF-8, with the byte-order mark that spreadsheets need only if some name is not ASCII. */
    public byte[] csv() {
        StringWriter text = new StringWriter();
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            writer.writeRecord(texts(columns));
            for (List<Object> row : rows) {
                writer.writeRecord(texts(row));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String content = text.toString();
        byte[] bytes = content.getBytes(StandardCharsets.UTF_8);
        return bytes.length == content.length() ? bytes : ("\uFEFF" + content).getBytes(StandardCharsets.UTF_8);
    }

    public byte[] xlsx() {
        return WorkbookWriter.write(this);
    }

    private static List<String> texts(List<?> cells) {
        List<String> texts = new ArrayList<>();
        for (Object cell : cells) {
            texts.add(
                    cell instanceof Number number
                            ? (Double.isFinite(number.doubleValue()) ? Numerals.exact(number.doubleValue()) : "NA")
                            : FormulaGuard.add(cell.toString()));
        }
        return texts;
    }
}
