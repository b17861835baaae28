package dev.kiefer.engine.internal.plugin;

import dev.kiefer.api.Extension;
import dev.kiefer.engine.InstalledExtension;

/** An extension that an engine has, and where it came from. */
record InstalledRecord(Extension<?> extension, String jar, String version) implements InstalledExtension {
    @Override
    public String kind() {
        return Catalog.noun(extension.kind());
    }
}
