package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.internal.result.SimulationRecord;
import dev.kiefer.engine.internal.study.WorkingStudy;
import dev.kiefer.engine.internal.work.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * One experiment, simulated under each scenario.
 *
 * @param notes what the user must know, whichever model is true
 */
record Simulation(WorkingStudy study, WholeExperiment whole, List<String> notes, List<Simulation.Part> parts) {

    /** What came of one scenario. */
    record Part(Tally tally, SimulationRecord record) {}

    static Simulation of(
            WorkingStudy study,
            List<Scenario> scenarios,
            WholeExperiment whole,
            List<String> notes,
            Analysis analysis,
            SimulationEffort.Purpose purpose,
            Session session) {
        List<Part> parts = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            parts.add(scenario.name().during(() -> {
                Replications replications = new Replications(scenario, whole, analysis, purpose);
                replications.experiment().requireEstimable(study.location("criterion"));
                Tally tally = replications.run(scenario.draws(), session);
                return new Part(tally, record(study, whole, replications, tally, analysis, session.seed()));
            }));
        }
        return new Simulation(study, whole, List.copyOf(notes), parts);
    }

    boolean stoppedEarly() {
        return parts.stream().anyMatch(part -> part.record().stoppedEarly());
    }

    /** The first scenario's result, with the others in it. The given warnings come before its own. */
    SimulationRecord result(List<String> foremost) {
        List<String> warnings = new ArrayList<>(foremost);
        warnings.addAll(study.warnings());
        warnings.addAll(notes);
        for (Part part : parts) {
            part.record().warnings().stream()
                    .map(part.tally().scenario()::about)
                    .forEach(warnings::add);
        }
        return parts.get(0).record().leading(parts.stream().map(Part::record).toList(), warnings);
    }

    private static SimulationRecord record(
            WorkingStudy study,
            WholeExperiment whole,
            Replications replications,
            Tally tally,
            Analysis analysis,
            long seed) {
        Scenario scenario = tally.scenario();
        double[] typical = scenario.member().prior().mean();
        Function<Effect, SimulationResult.Effect> figures =
                effect -> effect.figures(tally.score(effect), typical, replications.wald(tally));
        return new SimulationRecord(
                study,
                scenario.member(),
                whole.design(),
                whole.respondents(),
                analysis.dropout(),
                scenario.assumedDispersion(),
                scenario.effects().stream().map(figures).toList(),
                scenario.asked().stream().map(figures).toList(),
                tally.jointPower(),
                tally.separation(),
                tally.experiments(),
                tally.failures(),
                analysis.alpha(),
                seed,
                tally.experiments() < replications.wanted(),
                warnings(tally, whole.design(), replications.wanted(), analysis),
                List.of());
    }

    private static List<String> warnings(Tally tally, Design design, int wanted, Analysis analysis) {
        List<String> warnings = new ArrayList<>(new LevelCheck(tally, design, analysis.alpha()).warnings());
        if (tally.failures() > 0) {
            warnings.add(tally.failures() + " of the " + tally.experiments() + " fits did not converge"
                    + (analysis.dropout() > 0 ? ", or had too few results left" : "")
                    + ". They count as tests that found nothing, and are left out of the bias and the coverage.");
        }
        for (Effect effect : tally.scenario().effects()) {
            int missing = tally.fits() - tally.score(effect).estimates();
            if (effect instanceof TargetEffect && missing > 0) {
                warnings.add(
                        effect.name() + " had no value in " + missing + " of the " + tally.fits()
                                + " experiments that were fitted, as when a curve never reaches a level. They are left out of its bias.");
            }
        }
        if (tally.experiments() < wanted) {
            warnings.add("The time ran out after " + tally.experiments() + " of the " + wanted + " simulations.");
        }
        return List.copyOf(warnings);
    }
}
