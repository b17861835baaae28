package dev.kiefer.engine.internal.design;

import dev.kiefer.api.InputException;
import dev.kiefer.api.internal.Prices;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.certify.Proof;
import dev.kiefer.engine.internal.feasible.UnitRange;
import dev.kiefer.engine.internal.formulation.Formulation;
import dev.kiefer.engine.internal.formulation.Formulator;
import dev.kiefer.engine.internal.rules.RuleSet;
import dev.kiefer.engine.internal.rules.Valuation;
import dev.kiefer.engine.internal.solve.Solution;
import dev.kiefer.engine.internal.study.WorkingStudy;
import dev.kiefer.engine.internal.work.Phase;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Chooses the number of runs, when the rules are to decide it. The total information of the best approximate design is concave in
 * that number, so a few of those designs bound it everywhere. Exact designs are then sought at the whole numbers near its top.
 */
final class FreeRuns {
    /** The bound on the best amount is refined until it is within this share of a design that was found. */
    private static final double CLOSE = 1e-3;

    private static final int MOST_AMOUNTS = 16;

    /** A new amount stays this share of its interval away from the ends, where it would tell little. */
    private static final double MARGIN = 0.05;

    /** Exact designs are compared at this many counts, or at up to the second number while the best is far below the bound. */
    private static final int USUAL_COUNTS = 5;

    private static final int MOST_COUNTS = 16;
    private static final double FAR = 0.05;

    /** The counts that are tried, since rules may forbid most. */
    private static final int MOST_TRIES = 200;

    /** More units than a design may have, by ten times. */
    private static final double ENDLESS = 1e6;

    /** The share of a time limit for the approximate designs. */
    private static final double RELAXED_SHARE = 0.4;

    /** Solves a study of a given size, perhaps from an earlier design. */
    interface Search {
        Found solve(WorkingStudy study, Phase workers, Optional<Design> previous);
    }

    private final WorkingStudy study;
    private final Formulator formulator;
    private final Search search;
    private final Phase workers;
    private final UnitRange range;
    private final ConcaveEnvelope envelope;
    private final NavigableMap<Double, Found> relaxed = new TreeMap<>();

    /** The envelope is of the total information as a multiple of the first design's, whose logarithm this is. */
    private double origin;

    FreeRuns(WorkingStudy study, Formulator formulator, Search search, Phase workers) {
        if (study.unit().isUneven()) {
            // The sizes have other shares at each number of units, so the best total is not concave in that number.
            throw new InputException(
                    InputException.Kind.UNSUPPORTED,
                    study.location("runs"),
                    "runs cannot be free where the " + study.unit().name() + "s differ in size",
                    "Give the number of runs, or one size for all.");
        }
        this.study = study;
        this.formulator = formulator;
        this.search = search;
        this.workers = workers;
        Formulation largest = formulator.formulate(relaxedTo(ENDLESS), workers);
        largest.evaluator().checkRegion();
        try {
            range = largest.solver().feasibility().range();
        } catch (InputException refusal) {
            throw refusal.orAt(study.location("runs"));
        }
        envelope = new ConcaveEnvelope(range.least(), range.most());
    }

    Found solve() {
        survey(Phase.of(workers, RELAXED_SHARE));
        Found exact = bestExact(top().study().amount());
        // Under a prior the exact search has a sample of its own, so the two designs are compared on the bound's.
        Found same = relax(exact.study().amount(), workers);
        double rise =
                Math.max(0, ceiling() - same.logSize() - same.solution().proof().ceiling());
        Solution solution = exact.solution();
        Proof proof = solution.proof()
                .audited(
                        solution.objective(),
                        same.solution().objectiveOf(solution.design()),
                        same.solution().proof().loosenedBy(rise));
        return new Found(exact.study(), exact.formulation(), solution.withProof(proof), prices());
    }

    private boolean isFixed() {
        return range.most() < (1 + CLOSE) * range.least();
    }

    private void survey(Phase phase) {
        double width = range.most() - range.least();
        for (double share : isFixed() ? new double[] {0.5} : new double[] {0.6, 0.3, 0.9}) {
            relax(range.least() + share * width, phase);
        }
        while (relaxed.size() < MOST_AMOUNTS
                && !isFixed()
                && ceiling() > top().totalObjective() + CLOSE
                && !phase.stopped()) {
            ConcaveEnvelope.Gap gap = envelope.highest();
            double margin = MARGIN * (gap.to() - gap.from());
            boolean isAtEnd = gap.top() > range.most() - margin || gap.top() < range.least() + margin;
            double next = isAtEnd
                    ? Math.max(gap.from() + margin, Math.min(gap.to() - margin, gap.top()))
                    : (gap.from() + gap.to()) / 2;
            if (relaxed.containsKey(next)) {
                return;
            }
            relax(next, phase);
        }
    }

    private Found relax(double units, Phase phase) {
        Found found = relaxed.get(units);
        if (found == null) {
            found = search.solve(
                    relaxedTo(units),
                    phase,
                    relaxed.isEmpty()
                            ? Optional.empty()
                            : Optional.of(top().solution().design()));
            origin = relaxed.isEmpty() ? found.totalObjective() : origin;
            double total = Math.exp(found.totalObjective() - origin);
            envelope.add(
                    units, total, total * Math.exp(Math.max(0, found.solution().gap())));
            relaxed.put(units, found);
        }
        return found;
    }

    private WorkingStudy relaxedTo(double units) {
        return study.with(study.budget().relaxedTo(units)).with(study.methods().automatic());
    }

    private Found top() {
        return Collections.max(relaxed.values(), Comparator.comparingDouble(Found::totalObjective));
    }

    /** The bound on the logarithm of the total information, whatever the number of runs. */
    private double ceiling() {
        return isFixed()
                ? top().solution().proof().ceiling() + top().logSize() + Math.log(range.most() / range.least())
                : origin + Math.log(envelope.highest().ceiling());
    }

    private Found bestExact(double centre) {
        Found best = null;
        InputException refusal = null;
        int compared = 0;
        int largest = 0;
        for (int units : countsNear(centre)) {
            if (best != null
                    && (compared >= (ceiling() > best.totalObjective() + FAR ? MOST_COUNTS : USUAL_COUNTS)
                            || workers.stopped())) {
                break;
            }
            if (best != null && origin + Math.log(envelope.at(units)) <= best.totalObjective()) {
                continue;
            }
            try {
                Found found = search.solve(
                        study.with(study.budget().withCount(study.unit().runsIn(units))), workers, Optional.empty());
                best = best == null || found.totalObjective() > best.totalObjective() ? found : best;
                compared++;
            } catch (InputException failure) {
                if (failure.kind() == InputException.Kind.LIMIT && best != null) {
                    break;
                }
                if (failure.kind() != InputException.Kind.EMPTY_REGION
                        && failure.kind() != InputException.Kind.INESTIMABLE) {
                    throw failure;
                }
                refusal = units > largest ? failure : refusal;
                largest = Math.max(largest, units);
            }
        }
        if (best == null) {
            throw new InputException(
                    refusal == null ? InputException.Kind.EMPTY_REGION : refusal.kind(),
                    study.location("runs"),
                    "no whole number of runs that the rules allow will do"
                            + (refusal == null ? "" : ": " + refusal.reason()),
                    "Loosen a rule, such as a budget, or drop terms from the model.");
        }
        return best;
    }

    private List<Integer> countsNear(double centre) {
        int most = study.unit().unitsIn(WorkingStudy.MOST_RUNS);
        if (centre > most) {
            throw new InputException(
                    InputException.Kind.LIMIT,
                    study.location("runs"),
                    "the best design within the rules has more than the limit of " + WorkingStudy.MOST_RUNS + " runs",
                    "Scale the budget down, and repeat the design.");
        }
        return IntStream.rangeClosed((int) Math.ceil(Math.max(range.least() - CLOSE, centre - MOST_TRIES)), (int)
                        Math.min(most, Math.min(range.most() + CLOSE, centre + MOST_TRIES)))
                .boxed()
                .sorted(Comparator.comparingDouble(units -> Math.abs(units - centre)))
                .limit(MOST_TRIES)
                .toList();
    }

    /**
     * The prices at the best amount. There one more unit pays exactly for what it uses up. The best
     * amount that was tried is a little off, or at a corner, so its prices are moved along their trend until that holds.
     */
    private Optional<Valuation> prices() {
        Found top = top();
        double amount = top.study().amount();
        Optional<Prices> below = Optional.ofNullable(relaxed.lowerEntry(amount))
                .flatMap(entry -> entry.getValue().prices())
                .map(Valuation::prices);
        Optional<Prices> above = Optional.ofNullable(relaxed.higherEntry(amount))
                .flatMap(entry -> entry.getValue().prices())
                .map(Valuation::prices);
        RuleSet rules = top.formulation().solver().feasibility().rules();
        return top.prices().map(valuation -> {
            Prices own = valuation.prices();
            double shortfall = newUnitsShare(top) - rules.worth(own) / amount;
            Optional<Prices> other = shortfall > 0 ? above : below;
            Prices trend = other.map(next -> next.plus(-1, own)).orElse(range.barrier());
            double length =
                    isFixed() || (other.isEmpty() && shortfall < 0) ? 0 : shortfall * amount / rules.worth(trend);
            length = length > 0 ? Math.min(length, other.isPresent() ? 1 : Double.MAX_VALUE) : 0;
            return valuation.with(own.plus(length, trend));
        });
    }

    /** The share of the total information that is owed to the new units. */
    private double newUnitsShare(Found found) {
        double more = (1 + CLOSE) * found.study().amount();
        DoubleUnaryOperator total = units -> formulator
                .evaluator(relaxedTo(units), workers)
                .score(found.solution().design())
                .objective();
        return study.existing().isEmpty() && !study.priorInformation()
                ? 1
                : (total.applyAsDouble(more) - total.applyAsDouble(found.study().amount())) / Math.log1p(CLOSE);
    }
}
