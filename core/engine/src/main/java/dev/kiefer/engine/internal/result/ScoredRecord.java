package dev.kiefer.engine.internal.result;

import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.Plan;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** One of the two designs of an assessment. */
public record ScoredRecord(
        Plan plan,
        Design design,
        double value,
        OptionalDouble valueError,
        int runs,
        Map<String, Double> standardErrors,
        List<String> inestimable)
        implements Assessment.Scored {}
