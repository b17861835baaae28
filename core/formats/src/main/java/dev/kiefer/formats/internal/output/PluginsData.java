package dev.kiefer.formats.internal.output;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Option;
import dev.kiefer.engine.InstalledExtension;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The installed extensions as JSON and as a table. */
public final class PluginsData {
    private PluginsData() {}

    public static Json json(List<InstalledExtension> extensions) {
        return Json.result()
                .put("plugins", extensions.stream().map(PluginsData::json).toList());
    }

    public static Sheet sheet(List<InstalledExtension> extensions) {
        return new Sheet(
                List.of("kind", "name", "summary", "options", "jar", "version"),
                extensions.stream().map(PluginsData::row).toList());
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
                        extension.options().stream().map(PluginsData::json).toList());
    }

    private static Json json(Option<?> option) {
        Json json = Json.object()
                .put("name", option.name())
                .put("summary", option.summary())
                .put("type", option.shape().name().toLowerCase(Locale.ROOT))
                .put("required", option.isRequired());
        option.fallback().ifPresent(fallback -> json.put("default", fallback.toString()));
        return option.choices().isEmpty() ? json : json.put("choices", option.choices());
    }
}
