package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.InputException;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.SizeResult;
import dev.kiefer.engine.internal.design.Designer;
import dev.kiefer.engine.internal.fit.Fitting;
import dev.kiefer.engine.internal.result.DesignRecord;
import dev.kiefer.engine.internal.result.SimulationRecord;
import dev.kiefer.engine.internal.study.WorkingStudy;
import dev.kiefer.engine.internal.work.Session;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The simulated power of the optimal design of each size that is asked about. */
final class Trials {
    /** With so many units for each support point, rounding the approximate design loses next to nothing. */
    private static final int AMPLE = 4;

    /** Up to so many units, one more is a large step in cost, and the experiments are cheap to simulate. */
    private static final int FEW_UNITS = 25;

    /** A power within so many of its standard errors of the target is too close to call. */
    private static final double CLOSE = 3;

    /** A close call is simulated again with half the error, but at most so often: an error of 0.003 at a power of 0.8. */
    private static final int MOST_SIMULATIONS = 16_000;

    /** Rules such as a share of a third hold only at some sizes. So many sizes in a row are passed over in search of one. */
    private static final int MOST_SKIPPED = 60;

    private final Designer designer;
    private final DesignRecord approximate;
    private final WorkingStudy study;
    private final Analysis analysis;
    private final Session session;
    private final int term;
    private final double target;
    private final int most;
    private final TreeMap<Integer, SimulationRecord> simulations = new TreeMap<>();
    private final Map<Integer, DesignRecord> designs = new HashMap<>();

    /** The sizes at which the rules cannot hold. */
    private final Set<Integer> forbidden = new HashSet<>();

    Trials(
            Designer designer,
            DesignRecord approximate,
            WorkingStudy study,
            Analysis analysis,
            Session session,
            int term,
            double target,
            int most) {
        this.most = most;
        this.target = target;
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
                && !study.budget().rules().needsKeeping()
                && study.maxReplicates() >= units;
        if (!standsIn) {
            return confirm(units);
        }
        if (!simulations.containsKey(units)) {
            simulate(units, approximate.design(), analysis);
        }
        return power(units);
    }

    /**
     * The power of the optimal exact design of a size, or of the next that the rules allow. It is zero if so few units cannot estimate
     * the model and any dispersion.
     */
    double confirm(int units) {
        for (int size = units; size <= Math.min(most, units + MOST_SKIPPED) && !session.stopped(); size++) {
            if (!forbidden.contains(size)) {
                design(size);
            }
            if (!forbidden.contains(size)) {
                return power(size);
            }
        }
        return power(units);
    }

    private void design(int units) {
        boolean isSaturated = Fitting.of(study.first()).statedDispersion().isPresent()
                && units + study.existing().size()
                        <= study.first().model().parameters().size();
        if (!isSaturated && !designs.containsKey(units)) {
            try {
                DesignRecord design = designer.design(sized(units), session, session.seed(), Optional.empty());
                simulations.remove(units);
                simulate(units, design.design(), analysis);
                designs.put(units, design.withRemarks(study.remarks()));
            } catch (InputException refusal) {
                if (refusal.kind() == InputException.Kind.EMPTY_REGION) {
                    forbidden.add(units);
                } else if (refusal.kind() != InputException.Kind.INESTIMABLE
                        || units > AMPLE * approximate.design().size()) {
                    throw new InputException(
                            refusal.kind(),
                            refusal.location(),
                            "the power was not reached before " + study.unit().runsIn(units) + " runs, and then "
                                    + refusal.reason(),
                            refusal.remedy());
                }
            }
        }
    }

    private WorkingStudy sized(int units) {
        return study.with(study.budget().withCount(study.unit().runsIn(units)));
    }

    /** A simulation that was cut short is too noisy to compare with the others. */
    private void simulate(int units, Design design, Analysis effort) {
        SimulationRecord result =
                Simulator.simulate(sized(units), design, List.of(), study.location("criterion"), effort, session);
        if (result.stoppedEarly()) {
            return;
        }
        simulations.put(units, result);
        SimulationResult.Measure power = result.terms().get(term).power();
        if (analysis.simulations().isEmpty()
                && units <= FEW_UNITS
                && Math.abs(power.value() - target) <= CLOSE * power.error()
                && 4 * result.simulations() <= MOST_SIMULATIONS) {
            simulate(units, design, effort.withSimulations(4 * result.simulations()));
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
                        study.unit().runsIn(entry.getKey()),
                        entry.getValue().terms().get(term).power()))
                .toList();
    }

    /** The result for a size that has been confirmed. */
    SizeResult result(int confirmed) {
        int units = IntStream.iterate(confirmed, size -> size + 1)
                .filter(size -> !forbidden.contains(size))
                .findFirst()
                .orElseThrow();
        return new SizeAnswer(
                        Objects.requireNonNull(designs.get(units)),
                        Objects.requireNonNull(simulations.get(units)),
                        study.unit().runsIn(units),
                        steps())
                .checked(term, target, analysis, session);
    }
}
