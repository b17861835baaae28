package dev.kiefer.cli.command;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Option;
import dev.kiefer.cli.output.Json;
import dev.kiefer.cli.output.Prose;
import dev.kiefer.cli.output.TextTable;
import dev.kiefer.engine.InstalledExtension;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code kiefer plugins}. */
@Command(
        name = "plugins",
        description = "List the installed families, links, models, criteria and algorithms, with their options.",
        footer = {"%nExample:", "  kiefer plugins --plugins my-plugins"})
public final class PluginsCommand implements Subcommand {
    @CommandLine.Option(names = "--json", description = "Print the list as JSON.")
    boolean json;

    @Override
    public void run(Invocation invocation) {
        List<InstalledExtension> extensions = invocation.kiefer().extensions();
        invocation.print(
                json
                        ? Json.result()
                                .put(
                                        "plugins",
                                        extensions.stream()
                                                .map(PluginsCommand::json)
                                                .toList())
                                .text()
                        : text(extensions));
    }

    private static String text(List<InstalledExtension> extensions) {
        Map<String, StringBuilder> kinds = new LinkedHashMap<>();
        for (InstalledExtension installed : extensions) {
            Extension<?> extension = installed.extension();
            StringBuilder section = kinds.computeIfAbsent(installed.kind(), kind -> new StringBuilder(kind + "\n"));
            section.append(Prose.printable("  " + extension.name() + (extension.isDefault() ? " (default)" : "") + ": "
                    + extension.summary() + " [" + installed.origin() + "]\n"));
            TextTable options = TextTable.of("", "", "");
            extension.options().forEach(option -> options.add(option.name(), form(option), option.summary()));
            section.append(options.text().indent(4));
        }
        return String.join("\n", kinds.values());
    }

    private static String form(Option<?> option) {
        String shape = option.choices().isEmpty() ? shape(option) : String.join("|", option.choices());
        return shape
                + option.fallback()
                        .map(fallback -> ", default " + fallback)
                        .orElse(option.isRequired() ? ", required" : "");
    }

    private static String shape(Option<?> option) {
        return option.shape().name().toLowerCase(Locale.ROOT);
    }

    private static Json json(InstalledExtension installed) {
        Extension<?> extension = installed.extension();
        return Json.object()
                .put("kind", installed.kind())
                .put("name", extension.name())
                .put("summary", extension.summary())
                .put("default", extension.isDefault())
                .put("jar", installed.jar())
                .put("version", installed.version())
                .put(
                        "options",
                        extension.options().stream().map(PluginsCommand::json).toList());
    }

    private static Json json(Option<?> option) {
        Json json = Json.object()
                .put("name", option.name())
                .put("summary", option.summary())
                .put("type", shape(option))
                .put("required", option.isRequired());
        option.fallback().ifPresent(fallback -> json.put("default", fallback.toString()));
        return option.choices().isEmpty() ? json : json.put("choices", option.choices());
    }
}
