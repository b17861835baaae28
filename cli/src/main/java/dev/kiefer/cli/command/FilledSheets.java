package dev.kiefer.cli.command;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.api.Table;
import dev.kiefer.engine.Problem;
import dev.kiefer.formats.TableFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** Keeps a run sheet that has been filled in from being replaced, as repeating a command with {@code --force} would do. */
final class FilledSheets {
    private FilledSheets() {}

    static void refuseToReplace(Path file, Problem problem, Invocation invocation) {
        if (Files.isRegularFile(file) && holdsResults(file, problem, invocation)) {
            throw new InputException(
                    InputException.Kind.FILE,
                    new Location(file.toString(), 0),
                    "this file holds results, which are never overwritten",
                    "Give --out another name, or move the file away.");
        }
    }

    private static boolean holdsResults(Path file, Problem problem, Invocation invocation) {
        Set<String> factors = problem.node()
                .find("factors")
                .filter(Node::isMap)
                .map(map -> map.entries().keySet())
                .orElse(Set.of());
        Table sheet;
        try {
            sheet = TableFiles.read(file, problem);
        } catch (InputException unreadable) {
            // One stray comma or quote makes a filled sheet unreadable, but no less precious.
            if (isHeadedBy(file, factors)) {
                throw new InputException(
                        InputException.Kind.FILE,
                        unreadable.location(),
                        "this file may hold results, and cannot be checked: " + unreadable.reason(),
                        "Give --out another name, or move the file away.");
            }
            return false;
        }
        try {
            if (factors.stream().allMatch(name -> sheet.find(name).isEmpty())) {
                return false;
            }
            Problem unsized = problem.without("runs", "existing", "prior-information", "max-replicates");
            return invocation.kiefer().study(unsized).models().stream()
                    .flatMap(member -> member.model().responseColumns().stream())
                    .flatMapToInt(response -> sheet.find(response).stream())
                    .anyMatch(
                            column -> IntStream.range(0, sheet.rows()).anyMatch(row -> !sheet.isMissing(row, column)));
        } catch (InputException fault) {
            // The command itself will report the problem's fault.
            return false;
        }
    }

    private static boolean isHeadedBy(Path file, Set<String> factors) {
        try (InputStream stream = Files.newInputStream(file)) {
            String start = new String(stream.readNBytes(4096), StandardCharsets.UTF_8)
                    .replace("\0", "")
                    .toLowerCase(Locale.ROOT);
            return !start.stripLeading().startsWith("{")
                    && start.lines()
                            .map(line -> List.of(line.split("[\\s,;\"\\uFEFF\\uFFFD]+")))
                            .anyMatch(cells ->
                                    factors.stream().anyMatch(name -> cells.contains(name.toLowerCase(Locale.ROOT))));
        } catch (IOException closed) {
            return false;
        }
    }
}
