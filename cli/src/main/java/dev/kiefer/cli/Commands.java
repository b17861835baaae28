package dev.kiefer.cli;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.cli.command.AssessCommand;
import dev.kiefer.cli.command.DesignCommand;
import dev.kiefer.cli.command.FitCommand;
import dev.kiefer.cli.command.InitCommand;
import dev.kiefer.cli.command.NextCommand;
import dev.kiefer.cli.command.PluginsCommand;
import dev.kiefer.cli.command.PredictCommand;
import dev.kiefer.cli.command.SchemaCommand;
import dev.kiefer.cli.command.SimulateCommand;
import dev.kiefer.cli.command.SizeCommand;
import dev.kiefer.cli.command.Subcommand;
import dev.kiefer.cli.command.SweepCommand;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The list of commands. Only the one that is run is built, since reading the others' annotations takes time. */
@Command(
        name = "kiefer",
        synopsisSubcommandLabel = "COMMAND",
        description =
                "Finds certified optimal designs for experiments with counts, proportions and other non-normal responses.",
        footer = {
            "%nTo start:",
            "  kiefer init --out problem.yaml",
            "  kiefer design problem.yaml --runs 24 --out runs.csv",
            "%n'kiefer COMMAND --help' gives the options of a command, with an example."
        })
final class Commands {
    /** In the order of the help. */
    static final List<String> NAMES = List.of(
            "design",
            "assess",
            "sweep",
            "fit",
            "predict",
            "next",
            "simulate",
            "size",
            "init",
            "plugins",
            "schema",
            "completion");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Commands() {}

    private static Subcommand create(String name) {
        return switch (name) {
            case "design" -> new DesignCommand();
            case "assess" -> new AssessCommand();
            case "sweep" -> new SweepCommand();
            case "fit" -> new FitCommand();
            case "predict" -> new PredictCommand();
            case "next" -> new NextCommand();
            case "simulate" -> new SimulateCommand();
            case "size" -> new SizeCommand();
            case "init" -> new InitCommand();
            case "plugins" -> new PluginsCommand();
            case "schema" -> new SchemaCommand();
            case "completion" -> new CompletionCommand();
            default -> throw InputException.unknown(Location.NOWHERE, "command", name, NAMES);
        };
    }

    /** One command, with the options that every command has. */
    static CommandLine one(String name, GeneralOptions general) {
        Subcommand command = create(name);
        CommandLine line = new CommandLine(command);
        for (Object options : command.sharedOptions()) {
            line.addMixin(options.getClass().getName(), options);
        }
        line.addMixin("general", general);
        line.getCommandSpec()
                .usageMessage()
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(100);
        return line.setSeparator("=").setExpandAtFiles(false).setOverwrittenOptionsAllowed(false);
    }

    /** The program with all its commands, for the help and for completion. */
    static CommandLine all() {
        CommandLine root = new CommandLine(new Commands());
        for (String name : NAMES) {
            root.addSubcommand(name, one(name, new GeneralOptions()));
        }
        return root.setUsageHelpWidth(100);
    }
}
