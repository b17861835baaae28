package dev.kiefer.formats;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Table;
import dev.kiefer.engine.Problem;
import dev.kiefer.formats.internal.input.FileContent;
import dev.kiefer.formats.internal.input.TableName;
import dev.kiefer.formats.internal.input.TableReader;
import dev.kiefer.formats.internal.input.Vocabulary;
import java.nio.file.Path;

/**
 * Tables of results, runs, candidates or draws: CSV, TSV, XLSX, or the design in a result that was saved as JSON. What a
 * file holds decides how it is read, and its name does not. One that cannot be read is an {@link InputException}.
 *
 * <p>Give the problem where there is one: the names of its factors tell the header from any title above it, and those of its
 * responses tell a sheet of results from a plan. What was left out, or is in doubt, is in the table's {@link Table#notes()}.
 *
 * <p>A workbook's path or name may end with the sheets to read: {@code book.xlsx#Day 2}, {@code book.xlsx#Day 1,Day 2} or
 * {@code book.xlsx#all}.
 */
public final class TableFiles {
    private TableFiles() {}

    /** Reads a table that goes with a problem. */
    public static Table read(Path file, Problem problem) {
        return TableReader.read(TableName.of(file), Vocabulary.of(problem.node()));
    }

    /** Reads a table on its own. */
    public static Table read(Path file) {
        return TableReader.read(TableName.of(file), Vocabulary.NONE);
    }

    /** The file that a path stands for, without any sheets that it names. */
    public static Path file(Path table) {
        return TableName.of(table).file();
    }

    /** Reads the bytes of a file that goes with a problem. Messages call it by the name, which is its {@link Table#source()}. */
    public static Table parse(String name, byte[] content, Problem problem) {
        return TableReader.read(new FileContent(name, content), Vocabulary.of(problem.node()));
    }

    /** Reads text that goes with a problem, such as cells pasted from a spreadsheet. */
    public static Table parse(String name, String text, Problem problem) {
        return TableReader.read(FileContent.of(name, text), Vocabulary.of(problem.node()));
    }

    /** Reads text on its own. */
    public static Table parse(String name, String text) {
        return TableReader.read(FileContent.of(name, text), Vocabulary.NONE);
    }
}
