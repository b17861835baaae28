package dev.kiefer.cli.command;

import dev.kiefer.api.InputException;
import java.util.List;

/** One command. Picocli fills in its annotated fields before it is run. */
public interface Subcommand {
    /** Does the job, or throws an {@link InputException}. What it prints and writes is delivered once it returns. */
    void run(Invocation invocation);

    /** More objects with annotated fields, whose options the help lists after the command's own. */
    default List<Object> sharedOptions() {
        return List.of();
    }
}
