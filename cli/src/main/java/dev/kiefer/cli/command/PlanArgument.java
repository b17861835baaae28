package dev.kiefer.cli.command;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.standard.StandardDesign;
import dev.kiefer.engine.InstalledExtension;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** An argument that stands for a design: a file, or the name of one that Kiefer builds. */
final class PlanArgument {
    static final String DESCRIPTION =
            "A table of runs or a saved result; or optimum, regression or a standard design: factorial, ccd, ccd:RATIO, box-behnken.";

    private PlanArgument() {}

    /** A word names a built design even if a file has that name; {@code ./factorial} is the file. */
    static Plan read(String word, Problem problem, Invocation invocation) {
        try {
            Kiefer kiefer = invocation.kiefer();
            return kiefer.plan(word).orElseGet(() -> Plan.of(invocation.table(file(word, kiefer), problem)));
        } catch (InputException e) {
            throw e.orAt(new Location(word, 0));
        }
    }

    private static Path file(String word, Kiefer kiefer) {
        Path file = Path.of(word);
        if (word.matches("[\\w -]*") && !Files.isRegularFile(file)) {
            Stream<String> standard = kiefer.extensions().stream()
                    .filter(installed -> installed.extension().kind() == StandardDesign.class)
                    .map(InstalledExtension::name);
            InputException unknown = InputException.unknown(
                    Location.NOWHERE,
                    "design",
                    word,
                    Stream.concat(standard, Stream.of("regression", "optimum")).toList());
            throw new InputException(
                    InputException.Kind.FILE,
                    Location.NOWHERE,
                    "'" + word + "' is neither a file nor a design that Kiefer builds",
                    unknown.remedy());
        }
        return file;
    }
}
