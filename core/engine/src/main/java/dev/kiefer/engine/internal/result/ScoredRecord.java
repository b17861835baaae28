package dev.kiefer.engine.internal.result;

import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.Diagnostics;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Precision;
import dev.kiefer.engine.RuleStatus;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** One of the designs of an assessment. */
public record ScoredRecord(
        Plan plan,
        Design design,
        double efficiency,
        Optional<Field> sensitivity,
        Optional<Assessment.Distribution> distribution,
        List<Finding> findings,
        List<RuleStatus> rules,
        double value,
        OptionalDouble valueError,
        int runs,
        Map<String, Double> standardErrors,
        List<Precision> targets,
        List<Diagnostics> diagnostics,
        List<String> inestimable)
        implements Assessment.Scored {}
