package dev.kiefer.api;

import java.util.List;

/** The one {@link java.util.ServiceLoader} entry of a plugin jar. */
public interface Plugin {
    /** The version of this API. It changes only if plugins built for the previous one can no longer run. */
    int API_VERSION = 1;

    /** Returns {@link #API_VERSION}; the compiler copies the constant, so the jar records what it was built for. */
    int apiVersion();

    /** Everything that this plugin adds. */
    List<Extension<?>> extensions();
}
