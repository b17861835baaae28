package dev.kiefer.cli.command;

import dev.kiefer.formats.ResultFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a result goes, and in what form. */
final class OutputOptions {
    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Option(names = "--out", paramLabel = "FILE", description = "Also save the result, as .csv, .xlsx or .json.")
    @Nullable
    Path out;

    /** Checks where the file will go. Call it before the work. */
    void reserve(Invocation invocation) {
        if (out != null) {
            if (!List.of("csv", "xlsx", "json").contains(extension(out))) {
                throw Flags.invalid(
                        "--out",
                        "the name '" + out + "' does not say what kind of file to write",
                        "End it with .csv, .xlsx or .json.");
            }
            invocation.files().reserve(out);
        }
    }

    void write(Invocation invocation, Supplier<String> text, ResultFile file) {
        if (out != null) {
            byte[] content = switch (extension(out)) {
                case "csv" -> file.csv();
                case "xlsx" -> file.xlsx();
                default -> file.json().getBytes(StandardCharsets.UTF_8);
            };
            invocation.files().write(out, content);
        }
        invocation.print(json ? file.json() : text.get());
    }

    /** What follows the last dot of a name, in lower case. */
    static String extension(Path file) {
        String name = file.toString();
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }
}
