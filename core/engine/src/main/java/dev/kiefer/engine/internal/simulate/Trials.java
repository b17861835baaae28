package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.internal.design.Designer;
import dev.kiefer.engine.internal.fit.Fitting;
import dev.kiefer.engine.internal.result.DesignRecord;
import dev.kiefer.engine.internal.study.WorkingStudy;
import dev.kiefer.engine.internal.work.Session;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds and simulates the optimal design of each size that is asked about. */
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
    private final TriedSizes tried;
    private final int most;
    private final Map<Integer, DesignRecord> designs = new HashMap<>();

    /** The sizes at which the rules cannot hold. */
    private final Set<Integer> forbidden = new HashSet<>();

    Trials(
            Designer designer,
            DesignRecord approximate,
            WorkingStudy study,
            Analysis analysis,
            Session session,
            TriedSizes tried,
            int most) {
        this.designer = designer;
        this.approximate = approximate;
        this.study = study;
        this.analysis = analysis;
        this.session = session;
        this.tried = tried;
        this.most = most;
    }

    /** Whether a size is enough. Under a prior, where an exact design is costly, the rounded approximate one may stand in. */
    boolean scout(int units) {
        boolean standsIn = !study.first().prior().isFixed()
                && units >= AMPLE * approximate.design().size()
                && study.existing().isEmpty()
                && !study.budget().rules().needsKeeping()
                && study.maxReplicates() >= units;
        if (!standsIn) {
            return confirm(units);
        }
        if (tried.experiments(units) == 0) {
            simulate(units, approximate.design(), analysis);
        }
        return tried.isEnough(units);
    }

    /**
     * Whether the optimal exact design of a size is enough, or that of the next which the rules allow. It is not if so few units cannot
     * estimate the models and any dispersion.
     */
    boolean confirm(int units) {
        for (int size = units; size <= Math.min(most, units + MOST_SKIPPED) && !session.stopped(); size++) {
            if (!forbidden.contains(size)) {
                design(size);
            }
            if (!forbidden.contains(size)) {
                return tried.isEnough(size);
            }
        }
        // The time may have run out while a rounded design still stood in.
        return designs.containsKey(units) && tried.isEnough(units);
    }

    private void design(int units) {
        boolean isSaturated = tried.scenarios().stream()
                .map(Scenario::member)
                .anyMatch(member -> Fitting.of(member).statedDispersion().isPresent()
                        && units + study.existing().size()
                                <= member.model().parameters().size());
        if (!isSaturated && !designs.containsKey(units)) {
            try {
                DesignRecord design = designer.design(sized(units), session, session.seed(), Optional.empty());
                tried.forget(units);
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
                            (tried.requirement().width().isPresent() ? "the width" : "the power")
                                    + " was not reached before " + study.unit().runsIn(units) + " runs, and then "
                                    + refusal.reason(),
                            refusal.remedy());
                }
            }
        }
    }

    /** The study as if it had asked for so many units. */
    private WorkingStudy sized(int units) {
        int runs = study.unit().runsIn(units);
        return study.with(study.budget().withCount(runs))
                .writtenAs(study.source().with("runs", Node.of(runs).at(study.location("runs"))));
    }

    private void simulate(int units, Design design, Analysis effort) {
        WorkingStudy sized = sized(units);
        tried.simulate(
                units, sized, notes -> WholeExperiment.of(sized, design, study.location("criterion"), notes), effort);
        SimulationResult.Measure chance = tried.least(units);
        int more = 4 * tried.experiments(units);
        if (analysis.simulations().isEmpty()
                && !session.stopped()
                && units <= FEW_UNITS
                && Math.abs(chance.value() - tried.requirement().chance()) <= CLOSE * chance.error()
                && more <= MOST_SIMULATIONS) {
            simulate(units, design, effort.withSimulations(more));
        }
    }

    /** The size that the rules allow, from one that has been confirmed. */
    int allowed(int confirmed) {
        return IntStream.iterate(confirmed, size -> size + 1)
                .filter(size -> !forbidden.contains(size))
                .findFirst()
                .orElseThrow();
    }

    /** The optimal design of a size that has been simulated. */
    DesignRecord designOf(int units) {
        return Objects.requireNonNull(designs.get(units));
    }
}
