package dev.kiefer.engine.internal.result;

import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.NextResult;
import java.util.List;
import java.util.Optional;

/** The best next runs, and what is known so far. */
public record NextRecord(
        DesignResult design,
        NextResult.Source source,
        List<Coefficient> coefficients,
        double alpha,
        Optional<NextResult.Target> target,
        Optional<NextResult.Draws> posterior,
        int runsMade,
        List<NextResult.Observed> results,
        boolean oneOutcomeOnly)
        implements NextResult {}
