package dev.kiefer.cli.command;

import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.formats.ResultFile;
import dev.kiefer.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kiefer simulate}. */
@Command(
        name = "simulate",
        description = "Simulate a design's power, bias, coverage and chance of separation.",
        footer = {"%nExample:", "  kiefer simulate beetles.yaml runs.csv --simulations 2000"})
public final class SimulateCommand extends ProblemCommand {

    @Parameters(index = "1", paramLabel = "DESIGN", description = PlanArgument.DESCRIPTION)
    String design = "";

    @Mixin
    DesignOptions built = new DesignOptions();

    @Mixin
    SimulationOptions simulation = new SimulationOptions();

    @Option(names = "--respondents", paramLabel = "N", description = "For a choice survey, how many people answer it.")
    @Nullable
    Integer respondents;

    @Mixin
    SampleOption sample = new SampleOption();

    public SimulateCommand() {
        super(PlotNames.POWER);
    }

    @Override
    Forms solve(Problem written, Invocation invocation) {
        Analysis analysis =
                Flags.applied(simulation.analysis(), "--respondents", respondents, Analysis::withRespondents);
        Problem problem = sample.apply(built.apply(written));
        Plan plan = PlanArgument.read(design, problem, invocation);
        if (built.runs != null && plan instanceof Plan.Tabled tabled) {
            plan = new Plan.Proportions(tabled.table());
        }
        Settings settings = work.settings(invocation);
        SimulationResult result =
                invocation.kiefer().simulate(problem, plan, simulation.question(), analysis, settings);
        invocation.warn(result.warnings());
        if (!(plan instanceof Plan.Optimum)
                || result.study().first().prior().points().isPresent()) {
            sample.warnIfGiven(
                    invocation,
                    "no design is searched for under a continuous prior; --simulations sets the number of experiments");
        }
        return new Forms(ResultFile.of(result), Report.of(result));
    }
}
