package dev.kiefer.cli.command;

import dev.kiefer.engine.Analysis;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that simulate experiments. */
final class SimulationOptions {
    @Option(
            names = "--simulations",
            paramLabel = "N",
            description = "Experiments to simulate for a design (default: 10000, or 1000 for costly models).")
    @Nullable
    Integer simulations;

    @Mixin
    AnalysisOptions level = new AnalysisOptions();

    Analysis analysis() {
        return Flags.applied(level.analysis(), "--simulations", simulations, Analysis::withSimulations);
    }
}
