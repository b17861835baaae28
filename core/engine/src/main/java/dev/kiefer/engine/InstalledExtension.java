package dev.kiefer.engine;

import dev.kiefer.api.Extension;
import dev.kiefer.engine.internal.plugin.Catalog;

/**
 * An extension that an engine has, and where it came from.
 *
 * @param jar the name of its jar file or, if it has none, of its plugin's class
 * @param version the {@code Implementation-Version} of that jar; empty if there is none
 */
public record InstalledExtension(Extension<?> extension, String jar, String version) {
    /** The extension point in one word, such as "link" or "algorithm". */
    public String kind() {
        return Catalog.noun(extension.kind());
    }

    public String name() {
        return extension.name();
    }

    /** The jar, and its version unless the jar's name shows it. */
    public String origin() {
        return jar.contains(version) ? jar : jar + " " + version;
    }
}
