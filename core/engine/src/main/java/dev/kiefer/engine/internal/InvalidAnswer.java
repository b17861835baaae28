package dev.kiefer.engine.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An extension returned what its contract forbids. It is no longer on the stack by then, so this says which it was. */
public final class InvalidAnswer extends ArithmeticException {
    private static final long serialVersionUID = 1;

    private final Class<?> kind;
    private final @Nullable String name;
    private final String fault;

    /**
     * Describes an answer.
     *
     * @param name that of the extension, unless the answer came through several, as a model's does through its link
     * @param fault what it did, such as "returned NaN"
     */
    public InvalidAnswer(Class<?> kind, @Nullable String name, String fault) {
        super(kind.getSimpleName() + (name == null ? "" : " " + name) + " " + fault);
        this.kind = kind;
        this.name = name;
        this.fault = fault;
    }

    public Class<?> kind() {
        return kind;
    }

    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    public String fault() {
        return fault;
    }
}
