package dev.kiefer.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that every command has. */
final class GeneralOptions {
    static final String PLUGINS = "--plugins";

    @Option(names = "--force", description = "Replace output files that exist.")
    boolean force;

    @Option(names = PLUGINS, paramLabel = "DIR", description = "Also use the plugin jars in this folder.")
    List<Path> pluginFolders = new ArrayList<>();

    @Option(
            names = {"-q", "--quiet"},
            description = "Show no progress, notes or warnings.")
    boolean quiet;

    @Option(
            names = {"-v", "--verbose"},
            description = "Log what is being done.")
    boolean verbose;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;
}
