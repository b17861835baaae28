package dev.kiefer.cli.command;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** An argument that stands for a design: a file, or the name of one that Kiefer builds. */
final class PlanArgument {
    static final String DESCRIPTION =
            "A table of runs or a saved result; or factorial, ccd, ccd:RATIO, regression or optimum.";

    private PlanArgument() {}

    /** A word names a built design even if a file has that name; {@code ./factorial} is the file. */
    static Plan read(String word, Problem problem, Invocation invocation) {
        try {
            return Plan.named(word).orElseGet(() -> Plan.of(invocation.table(file(word), problem)));
        } catch (InputException e) {
            throw e.orAt(new Location(word, 0));
        }
    }

    private static Path file(String word) {
        Path file = Path.of(word);
        if (word.matches("[\\w -]*") && !Files.isRegularFile(file)) {
            InputException unknown = InputException.unknown(
                    Location.NOWHERE, "design", word, List.of("factorial", "ccd", "regression", "optimum"));
            throw new InputException(
                    InputException.Kind.FILE,
                    Location.NOWHERE,
                    "'" + word + "' is neither a file nor a design that Kiefer builds",
                    unknown.remedy());
        }
        return file;
    }
}
