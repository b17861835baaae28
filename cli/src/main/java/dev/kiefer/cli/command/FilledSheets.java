package dev.kiefer.cli.command;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Table;
import dev.kiefer.cli.input.TableReader;
import dev.kiefer.engine.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.Set;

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
        try {
            Set<String> factors = Invocation.factorNames(problem.node());
            Table sheet = TableReader.read(file, factors);
            if (factors.stream().allMatch(name -> sheet.find(name).isEmpty())) {
                return false;
            }
            Problem unsized = problem.without("runs", "existing", "prior-information", "max-replicates");
            for (String response :
                    invocation.kiefer().study(unsized).first().model().responseColumns()) {
                OptionalInt column = sheet.find(response);
                for (int row = 0; column.isPresent() && row < sheet.rows(); row++) {
                    if (!sheet.isMissing(row, column.getAsInt())) {
                        return true;
                    }
                }
            }
            return false;
        } catch (InputException unreadable) {
            // The file is no table, or the problem has a fault that the command itself will report.
            return false;
        }
    }
}
