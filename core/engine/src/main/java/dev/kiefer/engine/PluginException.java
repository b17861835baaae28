package dev.kiefer.engine;

import java.util.List;
import java.util.stream.Collectors;

/** A plugin failed: it threw an exception, or returned something that is not a number. The message names it. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** {@code fault} continues the name of the extension, as in "returned NaN". */
    public PluginException(List<InstalledExtension> suspects, String fault, Throwable cause) {
        super(
                suspects.stream()
                                .map(suspect -> "the " + suspect.kind() + " '" + suspect.name() + "' ("
                                        + suspect.origin() + ")")
                                .collect(Collectors.joining(" or "))
                        + " " + fault + ". Report this to the plugin's author, with the problem that shows it.",
                cause);
    }
}
