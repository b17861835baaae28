package dev.kiefer.cli;

import dev.kiefer.cli.command.Invocation;
import dev.kiefer.cli.command.Subcommand;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code kiefer completion}. */
@Command(
        name = "completion",
        description = "Print a script that completes commands and options in bash and zsh.",
        footer = {"%nExample:", "  source <(kiefer completion)"})
final class CompletionCommand implements Subcommand {
    @Override
    public void run(Invocation invocation) {
        invocation.print(AutoComplete.bash("kiefer", Commands.all()));
    }
}
