package dev.kiefer.formats.internal.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file, and which of its sheets to read, as in {@code book.xlsx#Day 1,Day 2}.
 *
 * @param sheets what follows the {@code #}; empty if the choice is left to the reader
 */
public record TableName(Path file, String sheets) {
    /** Stands for every visible sheet that holds the table, unless a sheet has this name. */
    static final String ALL = "all";

    private static final Pattern WITH_SHEETS = Pattern.compile("(?is).*?\\.xl[st][xm]#(.*)");

    /** A {@code #} is part of the file's name if such a file exists, or if none does whose name ends before it. */
    public static TableName of(Path path) {
        String name = Objects.toString(path.getFileName(), "");
        for (int mark = name.indexOf('#', 1); mark > 0 && !Files.exists(path); mark = name.indexOf('#', mark + 1)) {
            Path file = path.resolveSibling(name.substring(0, mark));
            if (Files.exists(file)) {
                return new TableName(file, name.substring(mark + 1));
            }
        }
        return new TableName(path, "");
    }

    /** The sheets in the name of something that is not on disk, where only a workbook's ending can show them. */
    static String sheetsIn(String name) {
        Matcher matcher = WITH_SHEETS.matcher(name);
        return matcher.matches() ? matcher.group(1) : "";
    }
}
