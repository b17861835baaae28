package dev.kiefer.cli.command;

import dev.kiefer.engine.Problem;
import dev.kiefer.formats.ResultFile;
import dev.kiefer.report.Report;
import java.util.List;
import picocli.CommandLine.Mixin;

/** A command that reads a problem and gives a result, which can be printed, saved and reported. */
abstract class ProblemCommand implements Subcommand {
    /** A result in each of its forms. Only those that the user asked for are made. */
    record Forms(ResultFile file, Report report) {}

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

    /** Whether a report or its plots will be written, so that work which only they show is worth doing. */
    final boolean wantsReport() {
        return report.report != null || report.plots != null;
    }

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
        output.write(invocation, result.report()::text, result.file());
        report.write(invocation, result.report());
    }
}
