package dev.kiefer.cli.command;

import dev.kiefer.engine.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that override what the problem file says about the design to find. */
final class DesignOptions {
    @Option(names = "--runs", paramLabel = "N", description = "The number of runs, whatever the problem says.")
    @Nullable
    Integer runs;

    @Mixin
    AlgorithmOption algorithm = new AlgorithmOption();

    Problem apply(Problem problem) {
        return algorithm.apply(runs == null ? problem : problem.withRuns(runs));
    }
}
