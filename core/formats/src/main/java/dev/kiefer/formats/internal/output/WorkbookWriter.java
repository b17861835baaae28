package dev.kiefer.formats.internal.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a sheet as an XLSX workbook, in which names are text cells and so can never be formulas. */
final class WorkbookWriter {
    private static final int COLUMN_WIDTH = 12;
    private static final String DEFAULT_STYLE =
            "<cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>";

    private WorkbookWriter() {}

    static byte[] write(Sheet sheet) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            fill(sheet, bytes);
            return repacked(bytes.toByteArray(), sheet);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void fill(Sheet sheet, OutputStream stream) throws IOException {
        try (Workbook workbook = new Workbook(stream, "Kiefer", "1.0")) {
            Worksheet worksheet = workbook.newWorksheet("Kiefer");
            worksheet.freezePane(0, 1);
            for (int column = 0; column < sheet.columns().size(); column++) {
                String name = sheet.columns().get(column);
                worksheet.value(0, column, name);
                worksheet.style(0, column).bold().format("@").set();
                int width = Math.max(COLUMN_WIDTH, name.length() + 3);
                for (int row = 0; row < sheet.rows().size(); row++) {
                    Object cell = sheet.rows().get(row).get(column);
                    if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
                        worksheet.value(row + 1, column, new BigDecimal(Numerals.exact(number.doubleValue())));
                    } else if (cell instanceof String text && !text.isEmpty()) {
                        // The text format keeps it a name even after someone edits the cell.
                        worksheet.value(row + 1, column, text);
                        worksheet.style(row + 1, column).format("@").set();
                        width = Math.max(width, text.length() + 3);
                    }
                }
                worksheet.width(column, Math.min(width, 5 * COLUMN_WIDTH));
            }
        }
    }

    private static byte[] repacked(byte[] workbook, Sheet sheet) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile source = ZipFile.builder().setByteArray(workbook).get();
                ZipOutputStream target = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry part : Collections.list(source.getEntriesInPhysicalOrder())) {
                byte[] content = source.getInputStream(part).readAllBytes();
                if (part.getName().equals("docProps/core.xml")) {
                    // Without the time of writing, the same design gives the same bytes.
                    content = replaced(content, "<dcterms:created.*?</dcterms:created>", "");
                } else if (part.getName().equals("xl/styles.xml")) {
                    // openpyxl warns of a workbook that names no default style.
                    content = replaced(content, "</cellXfs>(?!<cellStyles)", "</cellXfs>" + DEFAULT_STYLE);
                } else if (part.getName().startsWith("xl/worksheets/sheet")) {
                    // The library declares one cell, and readers that stream a sheet believe it.
                    content =
                            replaced(content, "<dimension [^>]*/>", "<dimension ref=\"A1:" + lastCell(sheet) + "\"/>");
                }
                ZipEntry entry = new ZipEntry(part.getName());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                target.putNextEntry(entry);
                target.write(content);
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] replaced(byte[] xml, String pattern, String replacement) {
        return new String(xml, StandardCharsets.UTF_8)
                .replaceFirst(pattern, replacement)
                .getBytes(StandardCharsets.UTF_8);
    }

    /** As a spreadsheet names it, such as AB12. */
    private static String lastCell(Sheet sheet) {
        StringBuilder letters = new StringBuilder();
        for (int column = sheet.columns().size(); column > 0; column = (column - 1) / 26) {
            letters.append((char) ('A' + (column - 1) % 26));
        }
        return letters.reverse().append(sheet.rows().size() + 1).toString();
    }
}
