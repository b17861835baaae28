package dev.kiefer.cli;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts mistakes in a command line into the form of any other bad input: a cause, then a remedy. */
final class UsageFaults {
    /** What Java puts in an argument for bytes that mean nothing in the locale's encoding. */
    static final String UNDECODED = "\uFFFD";

    private UsageFaults() {}

    /** Why a name is no use for a file. */
    static String badName(String name) {
        String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
        boolean isForeign = name.contains(UNDECODED)
                || (Charset.isSupported(encoding)
                        && !Charset.forName(encoding).newEncoder().canEncode(name));
        return isForeign
                ? "'" + name.replace(UNDECODED, "?") + "' has letters that are not in the locale's encoding, "
                        + encoding
                        + ". Set LC_ALL to a locale that fits the name and that 'locale -a' lists, or use a name with only the letters A to Z."
                : "'" + name + "' cannot be a file name on this system. Choose another name.";
    }

    static String explain(ParameterException fault) {
        CommandSpec command = fault.getCommandLine().getCommandSpec();
        String help = "See 'kiefer " + command.name() + " --help'.";
        if (fault instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String argument = unmatched.getUnmatched().get(0);
            return argument.startsWith("-")
                    ? unknownOption(argument.split("=", 2)[0], command)
                    : "the argument '" + argument + "' is one too many. Put quotes around a name with spaces in it. "
                            + help;
        }
        if (fault.getCause() instanceof InvalidPathException invalid) {
            return badName(invalid.getInput());
        }
        String cause = String.valueOf(fault.getMessage())
                .replaceAll("is not an? (int|long)\\b", "is not a whole number of ordinary size")
                .replace("is not a double", "is not a number");
        return Character.toLowerCase(cause.charAt(0)) + cause.substring(1) + ". " + help;
    }

    private static String unknownOption(String option, CommandSpec command) {
        Map<String, CommandLine> commands = Commands.all().getSubcommands();
        List<String> owners = Commands.NAMES.stream()
                .filter(name -> Objects.requireNonNull(commands.get(name))
                        .getCommandSpec()
                        .optionsMap()
                        .containsKey(option))
                .toList();
        if (!owners.isEmpty()) {
            return "the option '" + option + "' means nothing to " + command.name() + ". Leave it out; it belongs to "
                    + String.join(", ", owners).replaceFirst(", (?=[^,]*$)", " and ") + ".";
        }
        List<String> options =
                command.options().stream().map(OptionSpec::longestName).toList();
        return String.valueOf(InputException.unknown(Location.NOWHERE, "option", option, options)
                .getMessage());
    }
}
