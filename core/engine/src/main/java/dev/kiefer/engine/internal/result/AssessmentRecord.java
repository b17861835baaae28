package dev.kiefer.engine.internal.result;

import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Peak;
import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.Certificate;
import dev.kiefer.engine.RuleStatus;
import dev.kiefer.engine.RunSheet;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** How good a design is. */
public record AssessmentRecord(
        WorkingStudy study,
        Assessment.Scored design,
        Assessment.Scored rival,
        double efficiency,
        Optional<Certificate> certificate,
        OptionalDouble regressionEfficiency,
        List<Peak> additions,
        Optional<Field> sensitivity,
        Optional<Assessment.Distribution> distribution,
        List<Finding> findings,
        List<RuleStatus> rules,
        List<String> warnings,
        long seed,
        boolean stoppedEarly)
        implements Assessment {
    @Override
    public RunSheet runSheet() {
        return study.sheet(design.design(), seed);
    }
}
