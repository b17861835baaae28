package dev.kiefer.formats.internal.input;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Table;

/** The one reader of data, designs, candidates and draws. It goes by what a file holds, not by its name. */
public final class TableReader {
    private TableReader() {}

    /** Reads CSV, TSV, XLSX or a result saved as JSON. */
    public static Table read(TableName name, Vocabulary vocabulary) {
        return read(FileContent.read(name.file(), Limit.TABLE_SIZE), name.sheets(), vocabulary);
    }

    /** The same for a file's content, whose name may end with a choice of sheets. */
    public static Table read(FileContent file, Vocabulary vocabulary) {
        String name = file.name();
        String sheets = TableName.sheetsIn(name);
        return sheets.isEmpty()
                ? read(file, sheets, vocabulary)
                : read(
                        new FileContent(name.substring(0, name.length() - sheets.length() - 1), file.bytes()),
                        sheets,
                        vocabulary);
    }

    private static Table read(FileContent file, String sheets, Vocabulary vocabulary) {
        Limit.TABLE_SIZE.check(file.bytes().length, file.line(0));
        if (file.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            throw file.malformed(
                    0,
                    "the file is an old XLS workbook, or one with a password",
                    "Save it as XLSX with no password, or as CSV.");
        }
        if (file.startsWith('P', 'K', 3, 4)) {
            return WorkbookReader.read(file, sheets, vocabulary);
        }
        if (!sheets.isEmpty()) {
            throw file.malformed(
                    0, "only a workbook has sheets, and this file is none", "Leave out '#" + sheets + "'.");
        }
        if (Encoding.of(file).text(file, 200).matches("(?s)\\s*\\{\\s*\".*")) {
            return SavedResult.table(file);
        }
        return new DelimitedReader(file, vocabulary).read();
    }

    static InputException empty(FileContent file) {
        return file.malformed(0, "the table is empty", "Write a row of column names, and a row for each run below it.");
    }
}
