package dev.kiefer.engine.internal.assess;

import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.DiagnosticOptions;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.internal.design.Designer;
import dev.kiefer.engine.internal.formulation.Formulator;
import dev.kiefer.engine.internal.precision.PlannedExperiment;
import dev.kiefer.engine.internal.precision.TargetAppraiser;
import dev.kiefer.engine.internal.read.StudyReader;
import dev.kiefer.engine.internal.result.DesignRecord;
import dev.kiefer.engine.internal.study.WorkingStudy;
import dev.kiefer.engine.internal.work.Session;
import java.util.List;
import java.util.Optional;

/** Finds a design, and in the same job works out its diagnostics and the spread of its efficiency over the prior. */
public final class DiagnosingDesigner {
    private final StudyReader reader;
    private final Designer designer;
    private final TargetAppraiser appraiser;
    private final Formulator formulator;

    public DiagnosingDesigner(StudyReader reader, Designer designer, TargetAppraiser appraiser, Formulator formulator) {
        this.reader = reader;
        this.designer = designer;
        this.appraiser = appraiser;
        this.formulator = formulator;
    }

    public DesignRecord design(Problem problem, WorkingStudy stated, DiagnosticOptions options, Session session) {
        Diagnoser diagnoser = new Diagnoser(reader, problem, stated, options, session);
        DesignRecord result = designer.design(stated, session, session.seed(), Optional.empty());
        WorkingStudy study = result.study();
        if (session.overdue()) {
            return appraiser.withTargets(result, session);
        }
        AssessedDesign assessed = AssessedDesign.of(
                new Plan.Optimum(), result.design(), study, formulator.evaluator(study, session), formulator, session);
        Diagnoser.Outlook outlook =
                assessed.outlook(diagnoser, study.runs().orElse(PlannedExperiment.nominalRuns(study)));
        return result.withDiagnostics(outlook.targets(), outlook.diagnostics(), spread(assessed, session));
    }

    /** A local optimum has no earlier runs to add to, and no number of its own, so it is no yardstick for a design that has. */
    private static Optional<Assessment.Distribution> spread(AssessedDesign assessed, Session session) {
        WorkingStudy study = assessed.study();
        boolean isBayesian =
                study.uncertainty().averages() && study.aim().priors().stream().anyMatch(prior -> !prior.isFixed());
        return isBayesian && study.existing().isEmpty() && !study.hasFreeRuns() && !session.stopped()
                ? new EfficiencySampler(List.of(assessed), Optional.empty(), List.of(assessed.design()), session)
                        .briefly()
                : Optional.empty();
    }
}
