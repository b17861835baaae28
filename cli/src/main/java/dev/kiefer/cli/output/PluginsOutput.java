package dev.kiefer.cli.output;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Option;
import dev.kiefer.engine.InstalledExtension;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The installed extensions in words, as JSON and as a table. */
public final class PluginsOutput {
    private PluginsOutput() {}

    public static String text(List<InstalledExtension> extensions) {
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

    public static Json json(List<InstalledExtension> extensions) {
        return Json.result()
                .put("plugins", extensions.stream().map(PluginsOutput::json).toList());
    }

    public static Sheet sheet(List<InstalledExtension> extensions) {
        return new Sheet(
                List.of("kind", "name", "summary", "options", "jar", "version"),
                extensions.stream().map(PluginsOutput::row).toList());
    }

    private static List<Object> row(InstalledExtension installed) {
        Extension<?> extension = installed.extension();
        String options = extension.options().stream().map(Option::name).collect(Collectors.joining(" "));
        return List.of(
                installed.kind(), extension.name(), extension.summary(), options, installed.jar(), installed.version());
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
                        extension.options().stream().map(PluginsOutput::json).toList());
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
