package dev.kiefer.cli;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts mistakes in a command line into the form of any other bad input: a cause, then a remedy. */
final class UsageFaults {
    private UsageFaults() {}

    static String explain(ParameterException fault) {
        CommandSpec command = fault.getCommandLine().getCommandSpec();
        String help = "See 'kiefer " + command.name() + " --help'.";
        if (fault instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String argument = unmatched.getUnmatched().get(0);
            List<String> options =
                    command.options().stream().map(OptionSpec::longestName).toList();
            return argument.startsWith("-")
                    ? String.valueOf(
                            InputException.unknown(Location.NOWHERE, "option", argument.split("=", 2)[0], options)
                                    .getMessage())
                    : "the argument '" + argument + "' is one too many. Put quotes around a name with spaces in it. "
                            + help;
        }
        String cause = String.valueOf(fault.getMessage())
                .replaceAll("is not an? (int|long)\\b", "is not a whole number of ordinary size")
                .replace("is not a double", "is not a number");
        return Character.toLowerCase(cause.charAt(0)) + cause.substring(1) + ". " + help;
    }
}
