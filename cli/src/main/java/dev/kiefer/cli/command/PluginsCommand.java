package dev.kiefer.cli.command;

import dev.kiefer.engine.InstalledExtension;
import dev.kiefer.formats.ResultFile;
import dev.kiefer.report.Report;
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
        output.write(invocation, () -> Report.listing(extensions), ResultFile.of(extensions));
    }
}
