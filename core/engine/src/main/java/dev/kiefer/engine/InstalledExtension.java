package dev.kiefer.engine;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Provided;

/** An extension that an engine has, and where it came from. */
@Provided
public interface InstalledExtension {
    Extension<?> extension();

    /** The name of its jar file or, if it has none, of its plugin's class. */
    String jar();

    /** The {@code Implementation-Version} of that jar; empty if there is none. */
    String version();

    /** The extension point in one word, such as "link" or "algorithm". */
    String kind();

    default String name() {
        return extension().name();
    }

    /** The jar, and its version unless the jar's name shows it. */
    default String origin() {
        return jar().contains(version()) ? jar() : jar() + " " + version();
    }
}
