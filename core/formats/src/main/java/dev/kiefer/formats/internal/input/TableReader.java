package dev.kiefer.formats.internal.input;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.Table;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** The one reader of data, designs, candidates and draws. It goes by what a file holds, not by its name. */
public final class TableReader {
    private TableReader() {}

    /**
     * Reads CSV, TSV, XLSX or a result saved as JSON.
     *
     * @param expected names that the table may have, by which its header is told from a title above it
     */
    public static Table read(Path file, Collection<String> expected) {
        return read(FileContent.read(file, Limit.TABLE_SIZE), expected);
    }

    public static Table read(FileContent file, Collection<String> expected) {
        Limit.TABLE_SIZE.check(file.bytes().length, file.line(0));
        Set<String> names = new HashSet<>();
        for (String name : expected) {
            names.add(name.strip().toLowerCase(Locale.ROOT));
        }
        if (file.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            throw file.malformed(
                    0,
                    "the file is an old XLS workbook, or one with a password",
                    "Save it as XLSX with no password, or as CSV.");
        }
        if (file.startsWith('P', 'K', 3, 4)) {
            return new WorkbookReader(file, names).read();
        }
        if (Encoding.of(file).text(file, 200).matches("(?s)\\s*\\{\\s*\".*")) {
            return SavedResult.table(file);
        }
        return new DelimitedReader(file, names).read();
    }

    /** The names by which a table's header is found. They are wanted before the problem has been checked. */
    public static Set<String> factorNames(Node problem) {
        return problem.find("factors")
                .filter(Node::isMap)
                .map(factors -> factors.entries().keySet())
                .orElse(Set.of());
    }

    static InputException empty(FileContent file) {
        return file.malformed(0, "the table is empty", "Write a row of column names, and a row for each run below it.");
    }
}
