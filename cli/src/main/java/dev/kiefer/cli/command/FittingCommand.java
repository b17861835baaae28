package dev.kiefer.cli.command;

import dev.kiefer.api.Table;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Subset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that fits the model to a table of results, or to some of its rows. */
abstract class FittingCommand extends ProblemCommand {

    @Parameters(
            index = "1",
            paramLabel = "DATA",
            description = "The results, such as a run sheet that has been filled in.")
    Path data = Path.of("");

    @Option(
            names = "--where",
            paramLabel = "CONDITION",
            description = "Use only the rows that meet this, such as 'strain == \"wild\"' or 'row != 7'.")
    @Nullable
    String condition;

    @Mixin
    AnalysisOptions level = new AnalysisOptions();

    FittingCommand() {
        super(PlotNames.FIT);
    }

    final Table results(Problem problem, Invocation invocation) {
        return Flags.applied(invocation.table(data, problem), "--where", condition, Subset::of);
    }
}
