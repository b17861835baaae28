package dev.kiefer.cli.input;

import dev.kiefer.api.Location;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Checks a workbook against the limits by the bytes that really come out, since the sizes it declares can be false. */
final class WorkbookSize {
    /** The most bytes that UTF-8 takes for one character. */
    private static final int WIDEST_CHARACTER = 3;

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
        boolean holdsCells = name.endsWith(".xml") && (name.contains("sheet") || name.contains("sharedStrings"));
        boolean isKeptWhole = name.contains("sharedStrings") || name.contains("styles") || name.contains("workbook");
        long before = total;
        int sinceTag = 0;
        for (int read = part.read(buffer); read >= 0; read = part.read(buffer)) {
            total += read;
            for (int i = 0; holdsCells && i < read; i++) {
                sinceTag = buffer[i] == '<' ? 0 : sinceTag + 1;
            }
            Limit.UNPACKED_WORKBOOK.check(total, where);
            Limit.WORKBOOK_PART.check(isKeptWhole ? total - before : 0, where);
            Limit.ROW_LENGTH.check(sinceTag / WIDEST_CHARACTER, where);
        }
    }
}
