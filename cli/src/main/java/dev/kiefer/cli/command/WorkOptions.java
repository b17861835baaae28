package dev.kiefer.cli.command;

import dev.kiefer.engine.Settings;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how the work is done. */
final class WorkOptions {
    @Option(names = "--seed", paramLabel = "N", description = "Seed of the random numbers (default: 1).")
    long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use (default: one for each core).")
    @Nullable
    Integer threads;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "Stop after a time such as 30s, 5m or 1h, with the best result so far.")
    @Nullable
    String timeLimit;

    /** The settings, with a progress bar on a terminal and Ctrl-C as a request to stop. */
    Settings settings(Invocation invocation) {
        Settings settings =
                Flags.applied(invocation.settings().withSeed(seed), "--threads", threads, Settings::withThreads);
        return timeLimit == null ? settings : settings.withTimeLimit(invocation.leftOf(duration(timeLimit)));
    }

    private static Duration duration(String text) {
        Matcher parts = Pattern.compile("(\\d{1,9}(?:\\.\\d*)?|\\.\\d+) ?(ms|s|sec|m|min|h|)")
                .matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw Flags.invalid("--time-limit", "'" + text + "' is not a time", "Write it as in 500ms, 30s, 5m or 1h.");
        }
        double milliseconds = switch (parts.group(2)) {
            case "ms" -> 1;
            case "m", "min" -> 60_000;
            case "h" -> 3_600_000;
            default -> 1_000;
        };
        // A century is as good as no limit, and its nanoseconds still fit in a long.
        return Duration.ofMillis((long) Math.min(3e12, milliseconds * Double.parseDouble(parts.group(1))));
    }
}
