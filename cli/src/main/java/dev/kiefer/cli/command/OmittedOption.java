package dev.kiefer.cli.command;

import dev.kiefer.engine.DiagnosticOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that names the terms whose aliasing the diagnostics check. */
final class OmittedOption {
    @Option(
            names = "--omitted",
            paramLabel = "TERMS",
            description =
                    "Terms left out of the model, to check for aliasing (default: two-factor interactions and squares).")
    @Nullable
    String terms;

    DiagnosticOptions options() {
        return Flags.applied(DiagnosticOptions.defaults(), "--omitted", terms, DiagnosticOptions::withOmitted);
    }
}
