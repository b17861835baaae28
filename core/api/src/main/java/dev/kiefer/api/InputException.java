package dev.kiefer.api;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Input that Kiefer cannot use, with where it is, what is wrong and what to do about it. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The sort of fault, for callers that treat some of them specially. */
    public enum Kind {
        /** A file that is missing, unreadable, unwritable or in the way. */
        FILE,
        /** Text that does not parse. */
        SYNTAX,
        /** A key, plugin, factor, category or parameter that does not exist. */
        UNKNOWN_NAME,
        /** A value that is missing, of the wrong type or out of range. */
        INVALID,
        /** Constraints that leave no setting. */
        EMPTY_REGION,
        /** A term or mean that is undefined or impossible somewhere in the region. */
        UNDEFINED,
        /** Parameters that the region or the number of runs cannot estimate. */
        INESTIMABLE,
        /** A criterion that has no optimum. */
        UNBOUNDED,
        /** Parts that are each valid but cannot be used together. */
        UNSUPPORTED,
        /** Input beyond a stated limit. */
        LIMIT
    }

    private final Kind kind;
    private final String source;
    private final int line;

    /** The very object that was given, which tells apart two things that are written on one line. */
    private final transient @Nullable Location place;

    private final String reason;
    private final String remedy;

    /** The reason is a clause with no final stop; the remedy is one or more sentences. */
    public InputException(Kind kind, Location location, String reason, String remedy) {
        super((location.source().isEmpty() ? "" : location + ": ") + reason + ". " + remedy);
        this.kind = kind;
        this.source = location.source();
        this.line = location.line();
        this.place = location;
        this.reason = reason;
        this.remedy = remedy;
    }

    /** An unknown name, with the nearest known one as the remedy. {@code what} is a noun such as "factor". */
    public static InputException unknown(Location location, String what, String name, Collection<String> known) {
        return new InputException(
                Kind.UNKNOWN_NAME, location, "unknown " + what + " '" + name + "'", Spelling.remedy(name, known));
    }

    /** This error, placed at {@code fallback} if it has no place yet. */
    public InputException orAt(Location fallback) {
        return source.isEmpty() ? new InputException(kind, fallback, reason, remedy) : this;
    }

    public Kind kind() {
        return kind;
    }

    public Location location() {
        return place == null ? new Location(source, line) : place;
    }

    public String reason() {
        return reason;
    }

    public String remedy() {
        return remedy;
    }
}
