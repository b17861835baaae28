package dev.kiefer.cli.command;

import dev.kiefer.api.Table;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.NextResult;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Settings;
import dev.kiefer.formats.ResultFile;
import dev.kiefer.report.Report;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kiefer next}. */
@Command(
        name = "next",
        description = "Choose the best next runs, given the results so far.",
        footer = {"%nExample:", "  kiefer next beetles.yaml runs.csv --runs 8 --out more.csv"})
public final class NextCommand extends ProblemCommand {

    @Parameters(
            index = "1",
            paramLabel = "DATA",
            description = "The results so far; a table with only its header if there are none.")
    Path data = Path.of("");

    @Mixin
    DesignOptions design = new DesignOptions();

    @Option(
            names = "--draws",
            paramLabel = "N",
            description = "Draws of the posterior to choose the runs for (default: 256).")
    @Nullable
    Integer draws;

    @Option(
            names = "--pending",
            description = "Count the rows that have no result yet as made, such as patients who are allocated.")
    boolean pending;

    @Mixin
    AnalysisOptions level = new AnalysisOptions();

    public NextCommand() {
        super(PlotNames.DESIGN);
    }

    @Override
    Forms solve(Problem written, Invocation invocation) {
        Analysis analysis =
                Flags.applied(level.analysis().countingPending(pending), "--draws", draws, Analysis::withDraws);
        Problem problem = design.apply(written);
        Table results = invocation.table(data, problem);
        Settings settings = work.settings(invocation);
        NextResult result = invocation.kiefer().next(problem, results, analysis, settings);
        invocation.warn(result.design().warnings());

        return new Forms(ResultFile.of(result), Report.of(result));
    }
}
