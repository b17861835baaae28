package dev.kiefer.cli.command;

import dev.kiefer.engine.Problem;
import dev.kiefer.formats.ProblemFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that replaces a problem's algorithm. */
final class AlgorithmOption {
    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description =
                    "Use this algorithm; 'kiefer plugins' lists them. Give options as in a problem file: '{type: wynn, iterations: 500}'.")
    @Nullable
    String algorithm;

    Problem apply(Problem problem) {
        if (algorithm == null) {
            return problem;
        }
        return algorithm.contains(":")
                ? problem.with("algorithm", ProblemFiles.parseValue("--algorithm", algorithm))
                : problem.withAlgorithm(algorithm);
    }
}
