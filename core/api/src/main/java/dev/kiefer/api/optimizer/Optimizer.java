package dev.kiefer.api.optimizer;

import dev.kiefer.api.region.Design;
import java.util.List;
import java.util.Optional;

/** An algorithm that finds a design. The engine certifies whatever it returns. */
public interface Optimizer {
    /** Why this algorithm cannot do a task, as a clause with no final stop; empty if it can. */
    Optional<String> objection(Task task);

    /** Of the algorithms with no objection, {@code auto} takes the highest rank above zero. */
    default int rank(Task task) {
        return 0;
    }

    /** Whether its designs obey {@link Task#rules()}. If not, it is never given a task with any rule but {@link Task#maxReplicates()}. */
    default boolean keepsRules() {
        return false;
    }

    /** The best design found: an exact one if the task counts its units. */
    Design optimize(Task task);

    /**
     * Whether it claims that its design for this task is optimal. The engine warns if it cannot confirm the claim.
     *
     * @deprecated a claim earns no certificate; to supply a proof, add a {@link dev.kiefer.api.certificate.Certifier}
     */
    @Deprecated(since = "1.1")
    default boolean isProven(Task task) {
        return false;
    }

    /** What the user should know about its result, in sentences. */
    default List<String> notes(Task task) {
        return List.of();
    }
}
