package dev.kiefer.formats;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.Table;
import dev.kiefer.engine.InstalledExtension;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.TableSource;
import dev.kiefer.formats.internal.input.FileContent;
import dev.kiefer.formats.internal.input.NeighbouringTables;
import dev.kiefer.formats.internal.input.YamlReader;
import dev.kiefer.formats.internal.output.Json;
import dev.kiefer.formats.internal.output.ProblemSchema;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Problem files, in YAML or JSON and in any usual encoding. A file that cannot be read is an {@link InputException} with
 * its line. What its keys mean is checked later, when an engine is given the problem.
 */
public final class ProblemFiles {
    private ProblemFiles() {}

    /** Reads a problem file. The tables that it names are looked for beside it, when they are first needed. */
    public static Problem read(Path file) {
        return read(file, table -> {});
    }

    /**
     * Reads a problem file, and tells the caller of each table that it names.
     *
     * @param beforeReading is given the path of each such table before it is opened, and may throw to refuse it
     */
    public static Problem read(Path file, Consumer<Path> beforeReading) {
        Node root = YamlReader.read(file);
        return Problem.of(root, new NeighbouringTables(file, root, beforeReading));
    }

    /**
     * Reads a problem from its text. No file is opened.
     *
     * @param name what messages call the text, in place of a file's name
     * @param tables those that the problem names, each by its {@link Table#source()}
     */
    public static Problem parse(String name, String text, Table... tables) {
        return Problem.of(YamlReader.read(FileContent.of(name, text)), TableSource.of(tables));
    }

    /** As {@link #parse(String, String, Table...)}, for the bytes of a file in any usual encoding. */
    public static Problem parse(String name, byte[] content, Table... tables) {
        return Problem.of(YamlReader.read(new FileContent(name, content)), TableSource.of(tables));
    }

    /**
     * Reads one value as a problem file would have it, such as {@code exchange} or {@code {type: exchange, starts: 20}},
     * for {@link Problem#with}.
     *
     * @param name what messages call the text
     */
    public static Node parseValue(String name, String text) {
        return YamlReader.readValue(FileContent.of(name, text));
    }

    /** A problem, or any other map of values, as indented JSON. */
    public static String json(Node map) {
        return Json.of(map).text();
    }

    /** A JSON Schema of the problems that an engine with these extensions reads, which gives editors completion. */
    public static String schema(List<InstalledExtension> extensions) {
        return new ProblemSchema(extensions).json().text();
    }
}
