package dev.kiefer.engine.internal.plugin;

import dev.kiefer.api.Extension;
import dev.kiefer.engine.InstalledExtension;

/**
 * An extension in the catalogue.
 *
 * @param plugin the class of the plugin that declared it
 * @param outside whether that plugin is not one of Kiefer's own
 */
public record Entry(InstalledExtension installed, Class<?> plugin, boolean outside) {
    public Extension<?> extension() {
        return installed.extension();
    }

    /** Such as "link logit": how results list it, and unique in a catalogue. */
    public String key() {
        return installed.kind() + " " + installed.name();
    }
}
