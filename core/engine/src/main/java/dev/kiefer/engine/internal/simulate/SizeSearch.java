package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.SizeResult;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.Session;
import dev.kiefer.engine.internal.design.Designer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Brackets and bisects the number of units, simulating the optimal exact design of each size that it tries. */
final class SizeSearch {
    /** With discrete responses power is saw-toothed in the size, so this many sizes below the answer must all fall short. */
    private static final int TEETH = 3;

    /** Above this many units, neighbouring sizes differ by less than the noise of a simulation. */
    private static final int LARGE = 200;

    private final Designer designer;
    private final Study study;
    private final Analysis analysis;
    private final Session session;
    private final int term;
    private final double target;
    private final TreeMap<Integer, Optional<Trial>> trials = new TreeMap<>();
    private @Nullable InputException refusal;

    private record Trial(DesignResult design, SimulationResult simulation, SimulationResult.Measure power) {}

    SizeSearch(Designer designer, Study study, Analysis analysis, Session session, int term, double target) {
        this.designer = designer;
        this.study = study;
        this.analysis = analysis;
        this.session = session;
        this.term = term;
        this.target = target;
    }

    SizeResult from(int guess) {
        int most = Study.MOST_RUNS / study.unit().runsPerUnit();
        int low = 0;
        int high = Math.max(1, guess);
        for (int stride = Math.max(1, high / 25); !reaches(high); stride *= 2) {
            if (high == most
                    || session.stopped()
                    || (refusal != null
                            && high > 4 * study.first().model().parameters().size() + guess)) {
                throw shortfall();
            }
            low = high;
            high = Math.min(most, high + stride);
        }
        for (int stride = Math.max(1, high / 25); low == 0 && high > stride && !session.stopped(); stride *= 2) {
            if (reaches(high - stride)) {
                high -= stride;
            } else {
                low = high - stride;
            }
        }
        while (high - low > 1 + high / (5 * LARGE) && !session.stopped()) {
            int middle = (low + high) / 2;
            if (reaches(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        for (int below = high - 1; high < LARGE && below >= Math.max(1, high - TEETH) && !session.stopped(); below--) {
            high = reaches(below) ? below : high;
        }
        Trial best = trial(high).orElseThrow();
        return new SizeResult(
                best.simulation().terms().get(term).name(),
                target,
                high * study.unit().runsPerUnit(),
                best.power(),
                best.design(),
                best.simulation(),
                steps(),
                session.stopped());
    }

    private boolean reaches(int units) {
        return trial(units).filter(trial -> trial.power().value() >= target).isPresent();
    }

    /** Nothing if so few units cannot estimate the model and any dispersion. */
    private Optional<Trial> trial(int units) {
        return trials.computeIfAbsent(units, size -> {
            Study sized = study.withRuns(OptionalInt.of(size * study.unit().runsPerUnit()), study.existing());
            refusal = null;
            if (study.first().model() instanceof Univariate model
                    && model.family().estimatesDispersion()
                    && size + study.existing().size() <= model.parameters().size()) {
                return Optional.empty();
            }
            try {
                DesignResult design = designer.design(sized, session, session.seed(), Optional.empty())
                        .withRemarks(study.remarks());
                SimulationResult simulation = new Simulator()
                        .simulate(sized, design.design(), study.location("criterion"), analysis, session);
                return Optional.of(new Trial(
                        design, simulation, simulation.terms().get(term).power()));
            } catch (InputException refused) {
                if (refused.kind() != InputException.Kind.INESTIMABLE) {
                    throw Sizer.unreachable(
                            refused.location(),
                            target,
                            "at " + sized.runs().orElseThrow() + " runs, " + refused.reason(),
                            refused.remedy());
                }
                refusal = refused;
                return Optional.empty();
            }
        });
    }

    private List<SizeResult.Step> steps() {
        List<SizeResult.Step> steps = new ArrayList<>();
        trials.forEach((units, trial) -> trial.ifPresent(
                made -> steps.add(new SizeResult.Step(units * study.unit().runsPerUnit(), made.power()))));
        return List.copyOf(steps);
    }

    private InputException shortfall() {
        if (refusal != null) {
            return refusal;
        }
        List<SizeResult.Step> steps = steps();
        String reached = steps.isEmpty()
                ? "no size was simulated"
                : String.format(
                        Locale.ROOT,
                        "%d runs gave %.3f",
                        steps.get(steps.size() - 1).runs(),
                        steps.get(steps.size() - 1).power().value());
        if (session.stopped()) {
            return new InputException(
                    InputException.Kind.LIMIT,
                    Location.NOWHERE,
                    "the time ran out before a power of " + target + " was reached: " + reached,
                    "Allow more time, or use fewer simulations.");
        }
        return Sizer.unreachable(
                study.first().source().location(),
                target,
                reached + ", and that is the limit on runs",
                "Ask for less power. Simulate a design to see whether its fits fail.");
    }
}
