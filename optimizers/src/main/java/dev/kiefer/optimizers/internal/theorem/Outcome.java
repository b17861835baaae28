package dev.kiefer.optimizers.internal.theorem;

import dev.kiefer.api.region.Design;
import java.util.List;
import java.util.function.Supplier;

/** What the theorems say about a task. */
sealed interface Outcome {
    /** A theorem's design, with a note for each reason why it may not be optimal among all designs. */
    record Solved(Design design, List<String> notes) implements Outcome {}

    /** The condition that fails, in words that are put together only if someone asks. */
    record Refused(Supplier<String> reason) implements Outcome {}

    static Outcome refused(String reason) {
        return new Refused(() -> reason);
    }
}
