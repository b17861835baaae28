package dev.kiefer.cli.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/**
 * The hidden files that exist only while a command writes, unless it is killed. A name holds the time at which it was made:
 * a process number would mean nothing to another machine that shares the folder.
 */
final class Drafts {
    private static final String PREFIX = ".kiefer-";

    /** Far longer than any write, and than the clocks of two machines differ. */
    private static final long ABANDONED_AFTER_MILLISECONDS = 3_600_000;

    private Drafts() {}

    /** A name that no other file has, to be ended with ".new" or ".old". */
    static String stem(long now) {
        return PREFIX + now + "-" + Long.toHexString(new SplittableRandom().nextLong());
    }

    /** Removes what killed commands left in a folder, and spares the drafts of those that may still be writing. */
    static void removeAbandoned(Path folder, long now) {
        for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
            if (name.startsWith(PREFIX)) {
                Matcher draft = Pattern.compile("(\\d{1,18})-\\p{XDigit}+\\.(?:new|old)")
                        .matcher(name.substring(PREFIX.length()));
                if (draft.matches() && now - Long.parseLong(draft.group(1)) > ABANDONED_AFTER_MILLISECONDS) {
                    remove(folder.resolve(name));
                }
            }
        }
    }

    /** Removes a file or an empty folder if it can. One that stays does no harm. */
    static void remove(Path path) {
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            LoggerFactory.getLogger(Drafts.class).debug("{} could not be removed: {}", path, e.toString());
        }
    }
}
