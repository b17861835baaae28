package dev.kiefer.formats.internal.input;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The parts of an XLSX file, which is a ZIP archive of XML, and the links between them. */
final class WorkbookParts {
    /** The most bytes that UTF-8 takes for one character. */
    private static final int WIDEST_CHARACTER = 3;

    private final FileContent file;
    private final ZipFile archive;

    /** Names of parts ignore letter case. */
    private final Map<String, ZipArchiveEntry> entries = new HashMap<>();

    private final byte[] buffer = new byte[1 << 16];
    private long unpacked;

    /**
     * A link from one part to another.
     *
     * @param kind the end of its type, such as {@code styles}, which strict and transitional workbooks share
     */
    record Link(String id, String kind, String target) {}

    WorkbookParts(FileContent file, ZipFile archive) throws IOException {
        this.file = file;
        this.archive = archive;
        for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
            String name = resolve("", entry.getName());
            entries.put(name, entry);
            try (InputStream part = archive.getInputStream(entry)) {
                measure(name, part);
            }
        }
    }

    /** Checks the limits by the bytes that really come out, since the sizes that an archive declares can be false. */
    private void measure(String name, InputStream part) throws IOException {
        Location where = file.line(0);
        boolean isKeptWhole = name.contains("sharedstrings") || name.contains("styles") || name.contains("workbook");
        boolean isParsed = name.endsWith(".xml") && (isKeptWhole || name.contains("sheet"));
        long before = unpacked;
        int sinceTag = 0;
        for (int read = part.read(buffer); read >= 0; read = part.read(buffer)) {
            unpacked += read;
            for (int i = 0; isParsed && i < read; i++) {
                sinceTag = buffer[i] == '<' ? 0 : sinceTag + 1;
                Limit.ROW_LENGTH.check(sinceTag / WIDEST_CHARACTER, where);
            }
            Limit.UNPACKED_WORKBOOK.check(unpacked, where);
            Limit.WORKBOOK_PART.check(isKeptWhole ? unpacked - before : 0, where);
        }
    }

    boolean has(String name) {
        return entries.containsKey(name);
    }

    XmlPart open(String name) throws IOException {
        ZipArchiveEntry entry = entries.get(name);
        if (entry == null) {
            throw damaged(file);
        }
        return new XmlPart(file, archive.getInputStream(entry));
    }

    /** The links from a part, or from the archive as a whole if the name is empty. */
    List<Link> links(String name) throws IOException {
        String folder = name.substring(0, name.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + name.substring(folder.length()) + ".rels";
        List<Link> links = new ArrayList<>();
        if (has(list)) {
            try (XmlPart xml = open(list)) {
                while (xml.nextWithin(0)) {
                    String type = xml.attribute("Type");
                    String target = resolve(folder, xml.attribute("Target"));
                    if (has(target)) {
                        links.add(new Link(xml.attribute("Id"), type.substring(type.lastIndexOf('/') + 1), target));
                    }
                }
            }
        }
        return links;
    }

    private static String resolve(String folder, String target) {
        String path = target.replace('\\', '/').replace("%20", " ").toLowerCase(Locale.ROOT);
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    static InputException damaged(FileContent file) {
        return file.malformed(
                0,
                "the file is not an XLSX workbook, or it is damaged",
                "Open it in a spreadsheet program, and save it again as XLSX or CSV.");
    }
}
