package dev.kiefer.cli.command;

import dev.kiefer.api.InputException;

/** One command. Picocli fills in its annotated fields before it is run. */
public interface Subcommand {
    /** Does the job, or throws an {@link InputException}. What it prints and writes is delivered once it returns. */
    void run(Invocation invocation);
}
