package dev.kiefer.cli.command;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Table;
import dev.kiefer.cli.console.Console;
import dev.kiefer.cli.console.Interruption;
import dev.kiefer.cli.output.OutputFiles;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Settings;
import dev.kiefer.formats.ProblemFiles;
import dev.kiefer.formats.TableFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One run of a command: its engine, the files that it reads and writes, and what it says. */
public final class Invocation {
    private final List<String> arguments;
    private final Console console;
    private final Engine engine;
    private final Interruption interruption;
    private final long started = System.nanoTime();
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
        // A table in the problem's place is no broken YAML: the user has swapped two arguments, or left one out.
        if (Files.isRegularFile(file) && file.toString().matches("(?is).*\\.(csv|tsv|xlsx?)")) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    new Location(file.toString(), 0),
                    "a table stands where the problem file is expected",
                    "Name the problem file, in YAML or JSON, first, and any table after it.");
        }
        return ProblemFiles.read(file, files::protect);
    }

    /** Reads a table of data or runs, or the design in a saved result. */
    Table table(Path file, Problem problem) {
        files.protect(TableFiles.file(file));
        Table table = TableFiles.read(file, problem);
        // The result has these too, but if the job refuses the table, they may be what explains it.
        warn(table.notes());
        return table;
    }

    /** Settings that show progress, and stop the work at Ctrl-C. */
    Settings settings() {
        interruption.startWork();
        return Settings.defaults().withProgress(console::progress).withCancel(interruption::isRequested);
    }

    /** What is left of a time limit once the engine has started. A short limit keeps half, so that small jobs still finish. */
    Duration leftOf(Duration limit) {
        engine.await();
        return limit.minusNanos(Math.min(System.nanoTime() - started, limit.toNanos() / 2));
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
