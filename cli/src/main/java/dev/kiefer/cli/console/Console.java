package dev.kiefer.cli.console;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/** Standard output for results and standard error for all else, both in UTF-8 whatever the locale. */
public final class Console {
    /** How much goes to standard error besides errors. */
    public enum Detail {
        QUIET,
        NORMAL,
        VERBOSE
    }

    private static final Duration PATIENCE = Duration.ofMillis(700);

    private final OutputStream out;
    private final PrintStream err;
    private final Optional<ProgressDisplay> display;
    private volatile Detail detail = Detail.NORMAL;

    private Console(OutputStream out, OutputStream err, Optional<Duration> progressAfter) {
        this.out = out;
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.display = progressAfter.isEmpty()
                ? Optional.empty()
                : Optional.of(new ProgressDisplay(this.err, progressAfter.get()));
    }

    /** Streams that go to files or pipes, and so get no progress bar. */
    public static Console redirected(OutputStream out, OutputStream err) {
        return new Console(out, err, Optional.empty());
    }

    /** Streams of which the second is a terminal, which gets a progress bar once work has lasted so long. */
    public static Console terminal(OutputStream out, OutputStream err, Duration patience) {
        return new Console(out, err, Optional.of(patience));
    }

    /** The process's streams. Java cannot ask about standard error alone, so the launcher says what it is. */
    public static Console system() {
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        OutputStream err = new FileOutputStream(FileDescriptor.err);
        return Boolean.getBoolean("kiefer.terminal") ? terminal(out, err, PATIENCE) : redirected(out, err);
    }

    public void setDetail(Detail wanted) {
        detail = wanted;
    }

    /** Writes a result. A reader that has stopped listening, as {@code head} does, is no error. */
    public void print(String text) {
        display.ifPresent(ProgressDisplay::clear);
        try {
            out.write(text.getBytes(StandardCharsets.UTF_8));
            out.flush();
        } catch (IOException e) {
            if (!String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
                throw new InputException(
                        InputException.Kind.FILE,
                        new Location("standard output", 0),
                        "the result could not be written (" + e.getMessage() + ")",
                        "Free some space, or send it elsewhere.");
            }
        }
    }

    public void note(String sentence) {
        if (detail != Detail.QUIET) {
            tell(sentence);
        }
    }

    public void warn(String sentence) {
        note("Warning: " + sentence);
    }

    public void error(String message) {
        tell("Error: " + message);
    }

    public void progress(String stage, double share) {
        if (detail == Detail.NORMAL && display.isPresent()) {
            display.get().show(stage, share);
        }
    }

    private void tell(String text) {
        display.ifPresent(ProgressDisplay::clear);
        // With a control character, a name in a file could steer the terminal.
        err.print(text.replaceAll("[\\p{Cc}&&[^\n]]", " ") + "\n");
    }
}
