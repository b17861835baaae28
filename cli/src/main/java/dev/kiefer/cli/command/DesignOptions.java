package dev.kiefer.cli.command;

import dev.kiefer.engine.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that override what the problem file says about the design to find. */
final class DesignOptions {
    @Option(names = "--runs", paramLabel = "N", description = "The number of runs, whatever the problem says.")
    @Nullable
    Integer runs;

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description = "Use this algorithm; 'kiefer plugins' lists them.")
    @Nullable
    String algorithm;

    Problem apply(Problem problem) {
        Problem sized = runs == null ? problem : problem.withRuns(runs);
        return algorithm == null ? sized : sized.withAlgorithm(algorithm);
    }
}
