package dev.kiefer.cli.command;

import dev.kiefer.engine.Analysis;
import picocli.CommandLine.Option;

/** The level of tests and intervals, which every command that fits a model has. */
final class AnalysisOptions {
    @Option(
            names = "--alpha",
            paramLabel = "LEVEL",
            description = "Level of the tests; intervals cover the rest (default: 0.05).")
    String alpha = "0.05";

    Analysis analysis() {
        return Flags.applied(Analysis.defaults(), "--alpha", Flags.share("--alpha", alpha), Analysis::withAlpha);
    }
}
