package dev.kiefer.cli.command;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.api.Table;
import dev.kiefer.cli.console.Console;
import dev.kiefer.cli.console.Interruption;
import dev.kiefer.cli.input.TableReader;
import dev.kiefer.cli.input.YamlReader;
import dev.kiefer.cli.output.OutputFiles;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One run of a command: its engine, the files that it reads and writes, and what it says. */
public final class Invocation {
    private final List<String> arguments;
    private final Console console;
    private final Engine engine;
    private final Interruption interruption;
    private final OutputFiles files = new OutputFiles();
    private final StringBuilder printed = new StringBuilder();
    private final Set<String> warned = new HashSet<>();

    public Invocation(List<String> arguments, Console console, Engine engine, Interruption interruption) {
        this.arguments = List.copyOf(arguments);
        this.console = console;
        this.engine = engine;
        this.interruption = interruption;
    }

    /** The command line after the program's name, starting with the command. */
    List<String> arguments() {
        return arguments;
    }

    /** The engine. It may still be starting, so ask for it after reading the files. */
    Kiefer kiefer() {
        Kiefer kiefer = engine.await();
        warn(kiefer.warnings());
        return kiefer;
    }

    /** Reads a problem file. The tables that it names are looked for beside it. */
    Problem problem(Path file) {
        files.protect(file);
        Node root = readProblem(file);
        Map<String, Table> tables = new HashMap<>();
        return Problem.of(root, name -> tables.computeIfAbsent(name.text(), text -> namedTable(file, name, root)));
    }

    /** A table in the problem's place is no broken YAML: the user has swapped two arguments, or left one out. */
    private static Node readProblem(Path file) {
        if (Files.isRegularFile(file) && file.toString().matches("(?is).*\\.(csv|tsv|xlsx?)")) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    new Location(file.toString(), 0),
                    "a table stands where the problem file is expected",
                    "Name the problem file, in YAML or JSON, first, and any table after it.");
        }
        return YamlReader.read(file);
    }

    private Table namedTable(Path problemFile, Node name, Node problem) {
        if (name.text().isBlank() || name.text().indexOf('\0') >= 0) {
            throw name.error("the name of a file is missing here", "Give the name of a table, such as runs.csv.");
        }
        Path file = problemFile.resolveSibling(name.text());
        if (!Files.exists(file)) {
            // A problem written on Windows may separate its folders with backslashes.
            file = problemFile.resolveSibling(name.text().replace('\\', '/'));
        }
        if (!Files.exists(file)) {
            throw new InputException(
                    InputException.Kind.FILE,
                    name.location(),
                    "the file " + file + " does not exist",
                    "Check its name; a relative path starts at the problem file's folder.");
        }
        return table(file, problem);
    }

    /** Reads a table of data or runs, or the design in a saved result. */
    Table table(Path file, Problem problem) {
        return table(file, problem.node());
    }

    private Table table(Path file, Node problem) {
        files.protect(file);
        return TableReader.read(file, factorNames(problem));
    }

    /** The names by which a table's header is found. They are wanted before the problem has been checked. */
    static Set<String> factorNames(Node problem) {
        return problem.find("factors")
                .filter(Node::isMap)
                .map(factors -> factors.entries().keySet())
                .orElse(Set.of());
    }

    /** Settings that show progress, and stop the work at Ctrl-C. */
    Settings settings() {
        interruption.startWork();
        return Settings.defaults().withProgress(console::progress).withCancel(interruption::isRequested);
    }

    public OutputFiles files() {
        return files;
    }

    /** Adds to what goes to standard output. */
    public void print(String text) {
        printed.append(text);
    }

    /** Shows each sentence on standard error, once, unless the user asked for quiet. */
    void warn(List<String> warnings) {
        for (String warning : warnings) {
            if (warned.add(warning)) {
                console.warn(warning);
            }
        }
    }

    /** Puts the files in place and then prints, so that nothing is printed if a file fails. */
    public void deliver() {
        interruption.startWork();
        List<Path> written = files.commit();
        console.print(printed.toString());
        for (Path file : written) {
            console.note("Wrote " + file);
        }
    }
}
