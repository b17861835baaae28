package dev.kiefer.cli.command;

import dev.kiefer.cli.output.PluginsOutput;
import dev.kiefer.engine.InstalledExtension;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code kiefer plugins}. */
@Command(
        name = "plugins",
        description = "List the installed families, links, models, criteria and algorithms, with their options.",
        footer = {"%nExample:", "  kiefer plugins --plugins my-plugins"})
public final class PluginsCommand implements Subcommand {
    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public void run(Invocation invocation) {
        output.reserve(invocation);
        List<InstalledExtension> extensions = invocation.kiefer().extensions();
        output.write(
                invocation,
                () -> PluginsOutput.text(extensions),
                () -> PluginsOutput.json(extensions),
                () -> PluginsOutput.sheet(extensions));
    }
}
