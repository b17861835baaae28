package dev.kiefer.cli.command;

import dev.kiefer.cli.output.Json;
import dev.kiefer.cli.output.Sheet;
import dev.kiefer.cli.report.Report;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where a result goes, and in what form. */
public final class OutputOptions {
    /**
     * A command's result in each of its forms. Only those that the user asked for are made.
     *
     * @param report is given the command line that repeats the result
     */
    public record Forms(
            Supplier<String> text, Supplier<Json> json, Supplier<Sheet> sheet, Function<String, Report> report) {}

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Option(names = "--out", paramLabel = "FILE", description = "Also save the result, as .csv, .xlsx or .json.")
    @Nullable
    Path out;

    @Option(names = "--force", description = "Replace output files that exist.")
    boolean force;

    @Mixin
    ReportOptions report = new ReportOptions();

    /** Checks where the files will go. Call it before the work. */
    public void reserve(Invocation invocation) {
        if (force) {
            invocation.files().allowReplacing();
        }
        if (out != null) {
            if (!List.of("csv", "xlsx", "json").contains(extension(out))) {
                throw Flags.invalid(
                        "--out",
                        "the name '" + out + "' does not say what kind of file to write",
                        "End it with .csv, .xlsx or .json.");
            }
            invocation.files().reserve(out);
        }
        report.reserve(invocation);
    }

    public void write(Invocation invocation, Forms result) {
        if (out != null) {
            invocation
                    .files()
                    .write(
                            out,
                            switch (extension(out)) {
                                case "csv" -> result.sheet().get().csv();
                                case "xlsx" -> result.sheet().get().xlsx();
                                default -> result.json().get().text().getBytes(StandardCharsets.UTF_8);
                            });
        }
        invocation.print(json ? result.json().get().text() : result.text().get());
        report.write(invocation, result.report());
    }

    private static String extension(Path file) {
        String name = file.toString();
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }
}
