package dev.kiefer.engine.internal.design;

import dev.kiefer.api.Workers;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Study;
import java.util.Optional;

/** TEMPORARY, so that the facade compiles: the lead's class replaces this file. */
public final class Designer {
    public DesignResult design(Study study, Workers workers, long seed, Optional<Design> previous) {
        throw new UnsupportedOperationException("the design pipeline has not landed");
    }
}
