package dev.kiefer.api.certificate;

import dev.kiefer.api.Provided;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;

/** A design that an algorithm has found, and that has no certificate yet. */
@Provided
public interface Proposal {
    Task task();

    Design design();

    /** The task's objective at the design, which is finite. */
    double objective();

    /** The engine's own bound, from the general equivalence theorem. It may take a search of the region. */
    Bound surveyed();
}
