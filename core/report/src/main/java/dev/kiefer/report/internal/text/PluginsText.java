package dev.kiefer.report.internal.text;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Option;
import dev.kiefer.engine.InstalledExtension;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The installed extensions in words. */
public final class PluginsText {
    private PluginsText() {}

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
        String shape = option.choices().isEmpty()
                ? option.shape().name().toLowerCase(Locale.ROOT)
                : String.join("|", option.choices());
        return shape
                + option.fallback()
                        .map(fallback -> ", default " + fallback)
                        .orElse(option.isRequired() ? ", required" : "");
    }
}
