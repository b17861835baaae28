package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.InputException;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.SizeResult;
import dev.kiefer.engine.internal.design.Designer;
import dev.kiefer.engine.internal.fit.Fitting;
import dev.kiefer.engine.internal.result.DesignRecord;
import dev.kiefer.engine.internal.result.SizeRecord;
import dev.kiefer.engine.internal.study.WorkingStudy;
import dev.kiefer.engine.internal.work.Session;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** The simulated power of the optimal design of each size that is asked about. */
final class Trials {
    /** With so many units for each support point, rounding the approximate design loses next to nothing. */
    private static final int AMPLE = 4;

    private final Designer designer;
    private final DesignRecord approximate;
    private final WorkingStudy study;
    private final Analysis analysis;
    private final Session session;
    private final int term;
    private final TreeMap<Integer, SimulationResult> simulations = new TreeMap<>();
    private final Map<Integer, DesignRecord> designs = new HashMap<>();

    Trials(
            Designer designer,
            DesignRecord approximate,
            WorkingStudy study,
            Analysis analysis,
            Session session,
            int term) {
        this.designer = designer;
        this.approximate = approximate;
        this.study = study;
        this.analysis = analysis;
        this.session = session;
        this.term = term;
    }

    /** The power of a size. Under a prior, where an exact design is costly, the rounded approximate one may stand in. */
    double scout(int units) {
        boolean standsIn = !study.first().prior().isFixed()
                && units >= AMPLE * approximate.design().size()
                && study.existing().isEmpty()
                && study.maxReplicates() >= units;
        if (!standsIn) {
            return confirm(units);
        }
        if (!simulations.containsKey(units)) {
            simulate(units, approximate.design());
        }
        return power(units);
    }

    /** The power of the optimal exact design of a size; zero if so few units cannot estimate the model and any dispersion. */
    double confirm(int units) {
        boolean isSaturated = Fitting.of(study.first()).statedDispersion().isPresent()
                && units + study.existing().size()
                        <= study.first().model().parameters().size();
        if (!isSaturated && !designs.containsKey(units)) {
            try {
                DesignRecord design = designer.design(sized(units), session, session.seed(), Optional.empty());
                simulations.remove(units);
                simulate(units, design.design());
                designs.put(units, design.withRemarks(study.remarks()));
            } catch (InputException refusal) {
                if (refusal.kind() != InputException.Kind.INESTIMABLE
                        || units > AMPLE * approximate.design().size()) {
                    throw new InputException(
                            refusal.kind(),
                            refusal.location(),
                            "the power was not reached before "
                                    + units * study.unit().runsPerUnit() + " runs, and then " + refusal.reason(),
                            refusal.remedy());
                }
            }
        }
        return power(units);
    }

    private WorkingStudy sized(int units) {
        return study.with(study.budget().withCount(units * study.unit().runsPerUnit()));
    }

    /** A simulation that was cut short is too noisy to compare with the others. */
    private void simulate(int units, Design design) {
        SimulationResult result =
                Simulator.simulate(sized(units), design, List.of(), study.location("criterion"), analysis, session);
        if (!result.stoppedEarly()) {
            simulations.put(units, result);
        }
    }

    private double power(int units) {
        SimulationResult simulation = simulations.get(units);
        return simulation == null ? 0 : simulation.terms().get(term).power().value();
    }

    /** The largest size below this one that was simulated, or zero. */
    int triedBelow(int units) {
        return Objects.requireNonNullElse(simulations.lowerKey(units), 0);
    }

    List<SizeResult.Step> steps() {
        return simulations.entrySet().stream()
                .map(entry -> new SizeResult.Step(
                        entry.getKey() * study.unit().runsPerUnit(),
                        entry.getValue().terms().get(term).power()))
                .toList();
    }

    /** The result for a size that has been confirmed. */
    SizeResult result(int units, double target) {
        SimulationResult simulation = Objects.requireNonNull(simulations.get(units));
        SimulationResult.Term figures = simulation.terms().get(term);
        return new SizeRecord(
                figures.name(),
                target,
                units * study.unit().runsPerUnit(),
                figures.power(),
                Objects.requireNonNull(designs.get(units)),
                simulation,
                steps(),
                session.stopped());
    }
}
