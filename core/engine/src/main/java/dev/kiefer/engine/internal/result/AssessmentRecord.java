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
import java.util.stream.Stream;

/** How good some designs are. */
public record AssessmentRecord(
        WorkingStudy study,
        List<Assessment.Scored> designs,
        Assessment.Scored rival,
        Optional<Certificate> certificate,
        OptionalDouble regressionEfficiency,
        List<Peak> additions,
        List<String> warnings,
        long seed,
        boolean stoppedEarly)
        implements Assessment {
    @Override
    public Assessment.Scored design() {
        return designs.get(0);
    }

    @Override
    public double efficiency() {
        return design().efficiency();
    }

    @Override
    public Optional<Field> sensitivity() {
        return design().sensitivity();
    }

    @Override
    public Optional<Assessment.Distribution> distribution() {
        return design().distribution();
    }

    @Override
    public List<Finding> findings() {
        return Stream.concat(study.findings().stream(), design().findings().stream())
                .toList();
    }

    @Override
    public List<RuleStatus> rules() {
        return design().rules();
    }

    @Override
    public RunSheet runSheet() {
        return study.sheet(design().design(), seed);
    }
}
