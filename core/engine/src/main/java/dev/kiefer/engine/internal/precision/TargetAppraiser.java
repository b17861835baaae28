package dev.kiefer.engine.internal.precision;

import dev.kiefer.api.Workers;
import dev.kiefer.engine.DiagnosticOptions;
import dev.kiefer.engine.internal.Lazy;
import dev.kiefer.engine.internal.Versions;
import dev.kiefer.engine.internal.formulation.Formulator;
import dev.kiefer.engine.internal.result.DesignRecord;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.List;
import java.util.Optional;

/** The stage that says how precisely a design that was found will estimate the problem's targets. */
public final class TargetAppraiser {
    private final Formulator formulator;

    public TargetAppraiser(Formulator formulator) {
        this.formulator = formulator;
    }

    /** A problem with no targets costs nothing. */
    public DesignRecord withTargets(DesignRecord result, Workers workers) {
        WorkingStudy study = result.study();
        if (study.first().targets().isEmpty()) {
            return result;
        }
        DiagnosticOptions options = DiagnosticOptions.defaults();
        PlannedExperiment experiment = PlannedExperiment.of(
                study,
                result.design(),
                study.runs().orElse(PlannedExperiment.nominalRuns(study)),
                new Lazy<>(() -> formulator.evaluator(study, workers).spread()));
        List<Estimates> survey = Estimates.inSurvey(experiment, Versions.of(study, result.design()), options, workers);
        return result.withDiagnostics(
                TargetPrecision.of(Estimates.of(experiment, workers), survey, options.alpha()),
                List.of(),
                Optional.empty());
    }
}
