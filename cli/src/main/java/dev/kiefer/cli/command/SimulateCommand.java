package dev.kiefer.cli.command;

import dev.kiefer.api.Table;
import dev.kiefer.api.region.Design;
import dev.kiefer.cli.output.SimulationOutput;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.Study;
import java.nio.file.Path;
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

    @Parameters(index = "1", paramLabel = "DESIGN", description = "A run sheet, a table of settings or a saved result.")
    Path design = Path.of("");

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
        Problem problem = input.read(invocation);
        Table table = invocation.table(design, problem);
        Settings settings = work.settings(invocation);
        SimulationResult result = runs == null
                ? invocation.kiefer().simulate(problem, table, analysis, settings)
                : invocation
                        .kiefer()
                        .simulate(
                                problem.withRuns(runs),
                                shares(invocation.kiefer().study(problem), table),
                                analysis,
                                settings);
        invocation.warn(result.notes());
        output.write(
                invocation,
                new OutputOptions.Forms(
                        () -> SimulationOutput.summary(result).text(),
                        () -> SimulationOutput.json(result),
                        () -> SimulationOutput.sheet(result)));
    }

    /** The table's design as weights, so that it is rounded to the runs asked for even if it has counts of its own. */
    private static Design shares(Study study, Table table) {
        Design written = DesignTables.of(study).design(table);
        return written.withWeights(written.weights());
    }
}
