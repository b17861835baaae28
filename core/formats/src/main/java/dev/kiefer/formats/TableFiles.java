package dev.kiefer.formats;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Table;
import dev.kiefer.engine.Problem;
import dev.kiefer.formats.internal.input.FileContent;
import dev.kiefer.formats.internal.input.TableReader;
import java.nio.file.Path;
import java.util.Set;

/**
 * Tables of results, runs, candidates or draws: CSV, TSV, XLSX, or the design in a result that was saved as JSON. What a
 * file holds decides how it is read, and its name does not. One that cannot be read is an {@link InputException}.
 *
 * <p>Give the problem where there is one: the names of its factors tell the header from any title above it.
 */
public final class TableFiles {
    private TableFiles() {}

    /** Reads a table that goes with a problem. */
    public static Table read(Path file, Problem problem) {
        return TableReader.read(file, TableReader.factorNames(problem.node()));
    }

    /** Reads a table on its own. */
    public static Table read(Path file) {
        return TableReader.read(file, Set.of());
    }

    /** Reads the bytes of a file that goes with a problem. Messages call it by the name, which is its {@link Table#source()}. */
    public static Table parse(String name, byte[] content, Problem problem) {
        return TableReader.read(new FileContent(name, content), TableReader.factorNames(problem.node()));
    }

    /** Reads text that goes with a problem, such as cells pasted from a spreadsheet. */
    public static Table parse(String name, String text, Problem problem) {
        return TableReader.read(FileContent.of(name, text), TableReader.factorNames(problem.node()));
    }

    /** Reads text on its own. */
    public static Table parse(String name, String text) {
        return TableReader.read(FileContent.of(name, text), Set.of());
    }
}
