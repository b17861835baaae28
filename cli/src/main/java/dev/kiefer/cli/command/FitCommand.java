package dev.kiefer.cli.command;

import dev.kiefer.api.Table;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.Problem;
import dev.kiefer.formats.ResultFile;
import dev.kiefer.report.Report;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code kiefer fit}. */
@Command(
        name = "fit",
        description = "Estimate the model from results.",
        footer = {"%nExample:", "  kiefer fit beetles.yaml runs.csv --report fit.html"})
public final class FitCommand extends ProblemCommand {

    @Parameters(
            index = "1",
            paramLabel = "DATA",
            description = "The results, such as a run sheet that has been filled in.")
    Path data = Path.of("");

    @Mixin
    AnalysisOptions level = new AnalysisOptions();

    public FitCommand() {
        super(PlotNames.FIT);
    }

    @Override
    Forms solve(Problem problem, Invocation invocation) {
        Analysis analysis = level.analysis();

        Table results = invocation.table(data, problem);
        FitResult fit = invocation.kiefer().fit(problem, results, analysis);
        invocation.warn(fit.warnings());
        return new Forms(ResultFile.of(fit), Report.of(fit));
    }
}
