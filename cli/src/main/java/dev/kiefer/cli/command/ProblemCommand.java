package dev.kiefer.cli.command;

import dev.kiefer.cli.output.Json;
import dev.kiefer.cli.output.Sheet;
import dev.kiefer.cli.report.PlotNames;
import dev.kiefer.cli.report.Report;
import dev.kiefer.engine.Problem;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import picocli.CommandLine.Mixin;

/** A command that reads a problem and gives a result, which can be printed, saved and reported. */
abstract class ProblemCommand implements Subcommand {
    /**
     * A result in each of its forms. Only those that the user asked for are made.
     *
     * @param report is given the command line that repeats the result
     */
    record Forms(Supplier<String> text, Supplier<Json> json, Supplier<Sheet> sheet, Function<String, Report> report) {}

    @Mixin
    ProblemOptions input = new ProblemOptions();

    private final OutputOptions output = new OutputOptions();

    private final ReportOptions report = new ReportOptions();

    final WorkOptions work = new WorkOptions();

    private final List<String> plots;

    /** {@code plots} are those of {@link PlotNames} that the command may draw. */
    ProblemCommand(List<String> plots) {
        this.plots = plots;
    }

    /** Does the work, and warns of anything doubtful. */
    abstract Forms solve(Problem problem, Invocation invocation);

    @Override
    public final List<Object> sharedOptions() {
        return List.of(output, report, work);
    }

    @Override
    public final void run(Invocation invocation) {
        report.reserve(invocation, plots);
        output.reserve(invocation);
        Problem problem = input.read(invocation);
        if (output.out != null) {
            FilledSheets.refuseToReplace(output.out, problem, invocation);
        }
        Forms result = solve(problem, invocation);
        output.write(invocation, result.text(), result.json(), result.sheet());
        report.write(invocation, result.report());
    }
}
