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

    private WorkbookWriter() {}

    static byte[] write(Sheet sheet) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            fill(sheet, bytes);
            return withoutDates(bytes.toByteArray());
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

    /** Packs the workbook again without the time of writing, so that the same design gives the same bytes. */
    private static byte[] withoutDates(byte[] workbook) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile source = ZipFile.builder().setByteArray(workbook).get();
                ZipOutputStream target = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry part : Collections.list(source.getEntriesInPhysicalOrder())) {
                byte[] content = source.getInputStream(part).readAllBytes();
                if (part.getName().equals("docProps/core.xml")) {
                    content = new String(content, StandardCharsets.UTF_8)
                            .replaceAll("<dcterms:created.*?</dcterms:created>", "")
                            .getBytes(StandardCharsets.UTF_8);
                }
                ZipEntry entry = new ZipEntry(part.getName());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                target.putNextEntry(entry);
                target.write(content);
            }
        }
        return bytes.toByteArray();
    }
}
