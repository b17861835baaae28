package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.Location;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Question;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.internal.assess.Plans;
import dev.kiefer.engine.internal.study.WorkingStudy;
import dev.kiefer.engine.internal.work.Session;
import java.util.ArrayList;
import java.util.List;

/** The pipeline of {@code simulate}. */
public final class Simulator {
    private final Plans plans;

    public Simulator(Plans plans) {
        this.plans = plans;
    }

    public SimulationResult simulate(
            Problem problem, WorkingStudy study, Plan plan, Question question, Analysis analysis, Session session) {
        List<Scenario> scenarios = Scenarios.of(study, question, question.terms(), session);
        Plans.Built built = plans.toSimulate(plan, problem, study, session);
        Location where = new Location(plan.name(), 0);
        List<String> notes = new ArrayList<>(built.warnings());
        WholeExperiment whole;
        if (analysis.respondents().isPresent()) {
            whole = Survey.of(study, plan, built.design(), where)
                    .askedOf(analysis.respondents().getAsInt(), notes);
        } else {
            if (study.versions().isPresent()
                    && built.design().isExact()
                    && built.design().total() == study.newUnits()) {
                notes.add("Each version was answered by just one person. To simulate more, add --respondents N.");
            }
            whole = WholeExperiment.of(study, built.design(), where, notes);
        }
        List<Scenario> usable = Scenarios.usable(scenarios, whole.design(), where, notes);
        return Simulation.of(study, usable, whole, notes, analysis, SimulationEffort.Purpose.EVERYTHING, session)
                .result(List.of());
    }
}
