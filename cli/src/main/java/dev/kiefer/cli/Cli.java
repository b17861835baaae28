package dev.kiefer.cli;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.cli.command.Engine;
import dev.kiefer.cli.command.Invocation;
import dev.kiefer.cli.command.Subcommand;
import dev.kiefer.cli.console.Console;
import dev.kiefer.cli.console.Interruption;
import dev.kiefer.cli.console.LazyLogging;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.PluginException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.ParameterException;

/** Runs one command line, and gives its exit status. */
public final class Cli {
    static final int RESULT = 0;
    static final int OUR_FAULT = 1;
    static final int BAD_INPUT = 2;

    private final Console console;
    private final Interruption interruption;
    private final GeneralOptions general = new GeneralOptions();

    public Cli(Console console, Interruption interruption) {
        this.console = console;
        this.interruption = interruption;
    }

    public int run(String... arguments) {
        try {
            return dispatch(List.of(arguments));
        } catch (ParameterException e) {
            return fail(BAD_INPUT, UsageFaults.explain(e));
        } catch (InputException e) {
            return fail(BAD_INPUT, String.valueOf(e.getMessage()));
        } catch (InvalidPathException e) {
            return fail(BAD_INPUT, UsageFaults.badName(e.getInput()));
        } catch (PluginException e) {
            return fail(OUR_FAULT, e.getMessage() + (general.verbose ? trace(e) : ""));
        } catch (RuntimeException | Error e) {
            return isOutOfMemory(e)
                    ? fail(
                            BAD_INPUT,
                            "the job needs more than the limit on memory, which is "
                                    + (Runtime.getRuntime().maxMemory() >> 20)
                                    + " MB. Make the problem smaller, or allow more, as with JAVA_OPTS=-Xmx4g.")
                    : fail(
                            OUR_FAULT,
                            "Kiefer " + Kiefer.version() + " failed (" + e
                                    + "). This is a fault of ours; please report it, with the problem file and the output of --verbose."
                                    + (general.verbose ? trace(e) : ""));
        }
    }

    private int dispatch(List<String> arguments) {
        if (arguments.isEmpty()) {
            console.error("no command was given.\n"
                    + Commands.all().getUsageMessage(Help.Ansi.OFF).stripTrailing());
            return BAD_INPUT;
        }
        for (String argument : arguments) {
            if (argument.contains(UsageFaults.UNDECODED)) {
                return fail(BAD_INPUT, UsageFaults.badName(argument));
            }
        }
        switch (arguments.get(0)) {
            case "--version", "-V" -> console.print("kiefer " + Kiefer.version() + "\n");
            case "--help", "-h", "help" -> console.print(help(arguments.subList(1, arguments.size())));
            default -> execute(arguments);
        }
        return RESULT;
    }

    private static String help(List<String> topic) {
        CommandLine all = Commands.all();
        CommandLine chosen = topic.isEmpty() ? all : all.getSubcommands().get(topic.get(0));
        if (chosen == null) {
            throw InputException.unknown(Location.NOWHERE, "command", topic.get(0), Commands.NAMES);
        }
        return chosen.getUsageMessage(Help.Ansi.OFF);
    }

    private void execute(List<String> arguments) {
        String name = arguments.get(0);
        if (name.startsWith("-")) {
            throw new InputException(
                    InputException.Kind.SYNTAX,
                    Location.NOWHERE,
                    "'" + name + "' stands where the command should",
                    "Put the command first, as in 'kiefer design problem.yaml --json'; 'kiefer --help' lists them.");
        }
        Engine engine = new Engine();
        if (!String.join(" ", arguments).contains(GeneralOptions.PLUGINS)) {
            engine.start(List.of());
        }
        CommandLine line = Commands.one(name, general);
        line.parseArgs(arguments.subList(1, arguments.size()).toArray(new String[0]));
        if (general.help) {
            console.print(help(arguments));
            return;
        }
        engine.start(general.pluginFolders);
        Console.Detail detail =
                general.quiet ? Console.Detail.QUIET : general.verbose ? Console.Detail.VERBOSE : Console.Detail.NORMAL;
        console.setDetail(detail);
        LazyLogging.setDetail(detail);
        Invocation invocation = new Invocation(arguments, console, engine, interruption);
        if (general.force) {
            invocation.files().allowReplacing();
        }
        line.<Subcommand>getCommand().run(invocation);
        invocation.deliver();
    }

    private int fail(int status, String message) {
        console.error(message);
        return status;
    }

    private static boolean isOutOfMemory(Throwable failure) {
        return failure instanceof OutOfMemoryError || (failure.getCause() != null && isOutOfMemory(failure.getCause()));
    }

    private static String trace(Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        return "\n" + trace.toString().stripTrailing();
    }
}
