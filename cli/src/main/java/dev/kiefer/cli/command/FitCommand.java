package dev.kiefer.cli.command;

import dev.kiefer.api.Table;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.Problem;
import dev.kiefer.formats.ResultFile;
import dev.kiefer.report.Report;
import picocli.CommandLine.Command;

/** {@code kiefer fit}. */
@Command(
        name = "fit",
        description = "Estimate the targets and the model from results.",
        footer = {"%nExample:", "  kiefer fit beetles.yaml runs.csv --report fit.html"})
public final class FitCommand extends FittingCommand {

    @Override
    Forms solve(Problem problem, Invocation invocation) {
        Analysis analysis = level.analysis();

        Table results = results(problem, invocation);
        FitResult fit = invocation.kiefer().fit(problem, results, analysis);
        invocation.warn(fit.warnings());
        return new Forms(ResultFile.of(fit), Report.of(fit));
    }
}
