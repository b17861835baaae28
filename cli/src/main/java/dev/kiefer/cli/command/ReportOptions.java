package dev.kiefer.cli.command;

import dev.kiefer.report.Report;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that ask for a report or its plots. Without them, Lets-Plot is never loaded. */
final class ReportOptions {
    /** Options that change how a command runs or where it writes, but not its result. */
    private static final List<String> INCIDENTAL_VALUES = List.of("--threads", "--report", "--plots");

    private static final List<String> INCIDENTAL_FLAGS = List.of("--force", "--quiet", "-q", "--verbose", "-v");

    @Option(names = "--report", paramLabel = "FILE", description = "Also write a report with plots, as one .html file.")
    @Nullable
    Path report;

    @Option(
            names = "--plots",
            paramLabel = "DIR",
            description = "Also save the report's plots in a folder, as .svg files.")
    @Nullable
    Path plots;

    void reserve(Invocation invocation, List<String> plotNames) {
        // The folder comes first, since the other outputs may go into it.
        if (plots != null) {
            invocation.files().reserveFolder(plots);
            for (String name : plotNames) {
                invocation.files().check(plots.resolve(name + ".svg"));
            }
        }
        if (report != null) {
            if (!report.toString().matches("(?is).*\\.html?")) {
                throw Flags.invalid(
                        "--report",
                        "a report is a web page, but '" + report + "' does not end with .html",
                        "Write it as in --report design.html.");
            }
            invocation.files().reserve(report);
        }
    }

    /** Writes the report, if it is wanted, with the command line that repeats the result. */
    void write(Invocation invocation, Report result) {
        if (report == null && plots == null) {
            return;
        }
        Report built = result.withCommand(commandLine(invocation.arguments()));
        if (report != null) {
            invocation.files().write(report, built.html().getBytes(StandardCharsets.UTF_8));
        }
        if (plots != null) {
            Path folder = plots;

            built.plots()
                    .forEach((name, svg) -> invocation
                            .files()
                            .write(folder.resolve(name + ".svg"), svg.getBytes(StandardCharsets.UTF_8)));
        }
    }

    /** Leaving out the incidental options keeps the report the same, byte for byte, whenever the result is. */
    private static String commandLine(List<String> arguments) {
        Pattern plain = Pattern.compile("[\\p{L}\\d_=:,./+@-]+");
        StringJoiner line = new StringJoiner(" ").add("kiefer");
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String argument = rest.next();
            if (INCIDENTAL_VALUES.contains(argument) && rest.hasNext()) {
                rest.next();
            } else if (!INCIDENTAL_FLAGS.contains(argument) && !INCIDENTAL_VALUES.contains(argument.split("=", 2)[0])) {
                line.add(plain.matcher(argument).matches() ? argument : "'" + argument.replace("'", "'\\''") + "'");
            }
        }
        return line.toString();
    }
}
