package dev.kiefer.cli.command;

import dev.kiefer.engine.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that override what the problem file says about the design to find. */
public final class DesignOptions {
    @Option(names = "--runs", paramLabel = "N", description = "Find an exact design of so many runs.")
    @Nullable
    Integer runs;

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description = "Use this algorithm; 'kiefer plugins' lists them.")
    @Nullable
    String algorithm;

    public Problem apply(Problem problem) {
        Problem sized = runs == null ? problem : problem.withRuns(runs);
        return algorithm == null ? sized : sized.withAlgorithm(algorithm);
    }
}
