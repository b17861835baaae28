package dev.kiefer.formats.internal.input;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.Table;
import dev.kiefer.engine.TableSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The tables that a problem file names, which are looked for beside it. Each is read once. */
public final class NeighbouringTables implements TableSource {
    private final Path problemFile;
    private final Node problem;
    private final Consumer<Path> beforeReading;
    private final Map<String, Table> tables = new HashMap<>();

    public NeighbouringTables(Path problemFile, Node problem, Consumer<Path> beforeReading) {
        this.problemFile = problemFile;
        this.problem = problem;
        this.beforeReading = beforeReading;
    }

    @Override
    public synchronized Table read(Node name) {
        return tables.computeIfAbsent(name.text(), text -> TableReader.read(find(name), Vocabulary.of(problem)));
    }

    private TableName find(Node name) {
        if (name.text().isBlank() || name.text().indexOf('\0') >= 0) {
            throw name.error("the name of a file is missing here", "Give the name of a table, such as runs.csv.");
        }
        TableName table = TableName.of(problemFile.resolveSibling(name.text()));
        if (!Files.exists(table.file())) {
            // A problem written on Windows may separate its folders with backslashes.
            table = TableName.of(problemFile.resolveSibling(name.text().replace('\\', '/')));
        }
        Path file = table.file();
        beforeReading.accept(file);
        if (!Files.exists(file)) {
            throw new InputException(
                    InputException.Kind.FILE,
                    name.location(),
                    "the file " + file + " does not exist",
                    "Check its name; a relative path starts at the problem file's folder.");
        }
        return table;
    }
}
