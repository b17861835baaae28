package dev.kiefer.cli.command;

import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.Comparison;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Settings;
import dev.kiefer.formats.ResultFile;
import dev.kiefer.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kiefer assess}. */
@Command(
        name = "assess",
        description = "Say how good a design is, against the optimum or another design.",
        footer = {
            "%nExamples:",
            "  kiefer assess beetles.yaml planned.csv",
            "  kiefer assess food.yaml optimum --against ccd --report food.html"
        })
public final class AssessCommand extends ProblemCommand {

    @Parameters(index = "1", paramLabel = "DESIGN", description = PlanArgument.DESCRIPTION)
    String design = "";

    @Option(
            names = "--against",
            paramLabel = "OTHER",
            description = "Compare with this design, given in the same ways, not with the optimum.")
    @Nullable
    String against;

    @Option(
            names = "--draws",
            paramLabel = "N",
            description = "Draws from the prior for the distribution of the efficiency (default: 100 to 1000).")
    @Nullable
    Integer draws;

    @Mixin
    DesignOptions optimum = new DesignOptions();

    public AssessCommand() {
        super(PlotNames.ASSESSMENT);
    }

    @Override
    Forms solve(Problem written, Invocation invocation) {
        Problem problem = optimum.apply(written);
        Comparison comparison = Comparison.of(PlanArgument.read(design, problem, invocation));
        if (against != null) {
            comparison = comparison.against(PlanArgument.read(against, problem, invocation));
        }
        comparison = Flags.applied(comparison, "--draws", draws, Comparison::withDraws);
        Settings settings = work.settings(invocation);
        Assessment result = invocation.kiefer().assess(problem, comparison, settings);
        invocation.warn(result.warnings());

        return new Forms(ResultFile.of(result), Report.of(result));
    }
}
