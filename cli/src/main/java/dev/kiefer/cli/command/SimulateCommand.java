package dev.kiefer.cli.command;

import dev.kiefer.api.region.Design;
import dev.kiefer.cli.output.SimulationOutput;
import dev.kiefer.cli.report.AnalysisReports;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.SimulationResult;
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
public final class SimulateCommand implements Subcommand {
    @Mixin
    ProblemOptions input = new ProblemOptions();

    @Parameters(
            index = "1",
            paramLabel = "DESIGN",
            description = "A table of runs or a saved result; or factorial, ccd, regression or optimum.")
    String design = "";

    @Option(names = "--runs", paramLabel = "N", description = "Round the design to so many runs.")
    @Nullable
    Integer runs;

    @Option(
            names = "--simulations",
            paramLabel = "N",
            description = "Experiments to simulate (default: 10000, or 1000 for costly models).")
    @Nullable
    Integer simulations;

    @Mixin
    AnalysisOptions level = new AnalysisOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    WorkOptions work = new WorkOptions();

    @Override
    public void run(Invocation invocation) {
        output.reserve(invocation);
        Analysis analysis = level.withSimulations(simulations);
        Problem problem =
                runs == null ? input.read(invocation) : input.read(invocation).withRuns(runs);
        Plan plan = AssessCommand.plan(design, problem, invocation);
        if (runs != null && plan instanceof Plan.Tabled tabled) {
            // Weights are rounded to the runs asked for, where counts would be kept.
            Design written = DesignTables.of(invocation.kiefer().study(problem)).design(tabled.table());
            plan = Plan.of(plan.name(), written.withWeights(written.weights()));
        }
        Settings settings = work.settings(invocation);
        SimulationResult result = invocation.kiefer().simulate(problem, plan, analysis, settings);
        invocation.warn(result.notes());
        output.write(
                invocation,
                new OutputOptions.Forms(
                        () -> SimulationOutput.summary(result).text(),
                        () -> SimulationOutput.json(result),
                        () -> SimulationOutput.sheet(result),
                        command -> AnalysisReports.of(result, command)));
    }
}
