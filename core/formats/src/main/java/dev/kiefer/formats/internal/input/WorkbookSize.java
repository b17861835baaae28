package dev.kiefer.formats.internal.input;

import dev.kiefer.api.Location;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Checks a workbook against the limits by the bytes that really come out, since the sizes it declares can be false. */
final class WorkbookSize {

    private final FileContent file;
    private final byte[] buffer = new byte[1 << 16];
    private long total;

    WorkbookSize(FileContent file) {
        this.file = file;
    }

    void check() throws IOException {
        try (ZipFile archive = ZipFile.builder().setByteArray(file.bytes()).get()) {
            for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
                try (InputStream part = archive.getInputStream(entry)) {
                    check(entry.getName(), part);
                }
            }
        }
    }

    private void check(String name, InputStream part) throws IOException {
        Location where = file.line(0);

        boolean isKeptWhole = name.contains("sharedStrings") || name.contains("styles") || name.contains("workbook");
        boolean isParsed = name.endsWith(".xml") && (isKeptWhole || name.contains("sheet"));
        long before = total;
        CellScan cells = new CellScan(where);
        for (int read = part.read(buffer); read >= 0; read = part.read(buffer)) {
            total += read;
            for (int i = 0; isParsed && i < read; i++) {
                cells.accept(buffer[i]);
            }
            Limit.UNPACKED_WORKBOOK.check(total, where);
            Limit.WORKBOOK_PART.check(isKeptWhole ? total - before : 0, where);
        }
    }
}
