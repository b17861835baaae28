package dev.kiefer.cli.output;

import java.util.Objects;

/** The release of Kiefer that is running. */
public final class Version {
    private Version() {}

    /** The version in the jar's manifest; classes that are not yet in a jar have none. */
    public static String current() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unreleased");
    }
}
