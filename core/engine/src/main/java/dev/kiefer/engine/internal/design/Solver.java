package dev.kiefer.engine.internal.design;

import dev.kiefer.api.InputException;
import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Certificate;
import dev.kiefer.engine.internal.study.Named;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs an algorithm on one objective, and certifies what it returns. */
final class Solver {
    /** The most times that an objective is sharpened and solved again. */
    private static final int MOST_ROUNDS = 40;

    private static final int MOST_EXACT_ROUNDS = 12;

    /**
     * A design with its certificate.
     *
     * @param sharpened the objective that was solved, made right for the design
     * @param objective its value at the design
     * @param ceiling no design's objective exceeds this
     * @param witness the evaluation whose sensitivity establishes the ceiling
     */
    record Solution(
            Design design,
            Objective sharpened,
            double objective,
            double ceiling,
            Certificate.Basis basis,
            Supplier<Evaluation> witness,
            Credit credit) {
        /** This solution, with the gap between an objective and a ceiling that were found on another rule. */
        Solution withBound(double otherObjective, double otherCeiling) {
            return new Solution(
                    design, sharpened, objective, objective + otherCeiling - otherObjective, basis, witness, credit);
        }
    }

    /** The algorithm that found a design, and what it has to say. */
    record Credit(String algorithm, List<String> notes, boolean proven) {}

    private record Attempt(Design design, Objective sharpened, double objective, Credit credit) {}

    private final Ground ground;
    private final Algorithms algorithms;
    private final Optional<Task.Parts> parts;
    private final Ledger ledger;
    private Optional<Design> approximateHint = Optional.empty();
    private Optional<Objective> referee = Optional.empty();
    private @Nullable Solution approximate;

    Solver(Ground ground, Algorithms algorithms, Optional<Task.Parts> parts) {
        this(ground, algorithms, parts, new Ledger());
    }

    private Solver(Ground ground, Algorithms algorithms, Optional<Task.Parts> parts, Ledger ledger) {
        this.ground = ground;
        this.algorithms = algorithms;
        this.parts = parts;
        this.ledger = ledger;
    }

    Ground ground() {
        return ground;
    }

    Ledger ledger() {
        return ledger;
    }

    Optional<Task.Parts> parts() {
        return parts;
    }

    double ceiling() {
        return Math.min(ledger.ceiling(), approximate == null ? Double.POSITIVE_INFINITY : approximate.ceiling());
    }

    Optional<Objective> referee() {
        return referee;
    }

    Solver withReferee(Objective larger) {
        referee = Optional.of(larger);
        return this;
    }

    /** Starts any search for the approximate optimum from where another solver's ended. */
    Solver after(Solver earlier) {
        approximateHint = Optional.ofNullable(earlier.approximate).map(Solution::design);
        return this;
    }

    /** A design at which the objective is finite; if there is none, the error that says why. */
    static Design start(Ground ground, Objective objective) {
        if (objective.at(ground.start(), 0.01).objective() > Double.NEGATIVE_INFINITY) {
            return ground.start();
        }
        Design wide = ground.wideStart();
        if (objective.at(wide, 0.01).objective() > Double.NEGATIVE_INFINITY) {
            return wide;
        }
        throw ground.failure();
    }

    /** The best approximate design, as {@code auto} finds it. It is found once. */
    Solution approximate(Objective objective, double tolerance) {
        if (approximate == null) {
            approximate = new Solver(ground, algorithms.automatic(), parts, ledger)
                    .solve(objective, Goal.approximate(tolerance), approximateHint);
        }
        return approximate;
    }

    Solution solve(Objective objective, Goal goal, Optional<Design> previous) {
        return certify(search(objective, goal, previous), objective, goal);
    }

    /** Improves a design on one objective, and certifies it on another that is cheaper to survey. */
    Solution polish(Design design, Objective large, Objective small, Goal goal) {
        Attempt found = new Solver(ground, algorithms, parts).search(large, goal, Optional.of(design));
        return certify(
                new Attempt(found.design(), small, small.at(found.design()).objective(), found.credit()), small, goal);
    }

    private Solution certify(Attempt found, Objective objective, Goal goal) {
        Design design = found.design();
        if (found.objective() == Double.NEGATIVE_INFINITY) {
            start(ground, objective);
            throw new InputException(
                    InputException.Kind.INESTIMABLE,
                    algorithms.location(),
                    "the algorithm " + found.credit().algorithm() + " found no design"
                            + (design.isExact() ? " of this size" : "") + " that can estimate what the criterion needs",
                    design.isExact() ? "Ask for more runs." : "Use algorithm: auto.");
        }
        if (found.credit().proven() && !design.isExact()) {
            return solution(
                    found,
                    found.objective(),
                    Certificate.Basis.THEOREM,
                    () -> found.sharpened().at(design));
        }
        double enough = found.objective() + goal.tolerance();
        boolean provedAlready = ceiling() <= enough
                && ledger.of(design).filter(own -> own.ceiling() <= enough).isEmpty();
        boolean ownProof = found.sharpened().isSmooth() && !design.isExact() && !provedAlready;
        if (ownProof && ledger.of(design).isEmpty()) {
            survey(found.sharpened(), design, 0);
        }
        // An algorithm that was asked for by name may have stopped short, and an exact design proves little by itself.
        boolean loose = found.objective() < ceiling() - goal.tolerance()
                && (algorithms.named().isPresent() || design.isExact());
        if (!ownProof && loose) {
            approximate(found.sharpened(), goal.tolerance());
        }
        if (!ownProof && approximate != null && approximate.basis() == Certificate.Basis.THEOREM) {
            return solution(found, approximate.ceiling(), approximate.basis(), approximate.witness());
        }
        double gap = ceiling() - found.objective();
        if (!ownProof
                && (ledger.best().isEmpty()
                        || (design.isExact()
                                && found.sharpened().isSmooth()
                                && gap > 1e-6
                                && gap < goal.tolerance()))) {
            survey(found.sharpened(), design, 1e-3);
        }
        Ledger.Proof proof =
                (ownProof ? ledger.of(design) : ledger.best()).orElseThrow().checkedAt(design.units());
        return solution(
                found,
                proof.ceiling(),
                proof.enumerated() ? Certificate.Basis.ENUMERATED : Certificate.Basis.SEARCHED,
                proof::evaluation);
    }

    private static Solution solution(
            Attempt found, double ceiling, Certificate.Basis basis, Supplier<Evaluation> witness) {
        return new Solution(
                found.design(), found.sharpened(), found.objective(), ceiling, basis, witness, found.credit());
    }

    private void survey(Objective objective, Design design, double smoothing) {
        ledger.survey(ground.explorer(objective.cost()), objective.at(design, smoothing));
    }

    /** Solves the cases that the objective holds, adds those that are worst for the answer, and solves again. */
    @SuppressWarnings("ReferenceEquality") // An objective that needs no sharpening returns itself.
    private Attempt search(Objective objective, Goal goal, Optional<Design> previous) {

        Objective current = objective;
        Optional<Design> from = previous;
        Optional<Objective> guide = objective.guide();
        if (guide.isPresent() && (previous.isEmpty() || goal.units().isEmpty())) {
            Solution guided = new Solver(ground, algorithms.automatic(), Optional.empty())
                    .solve(guide.get(), Goal.approximate(goal.tolerance() / 50), previous);
            current = objective.sharpenedAt(guided.design());
            if (goal.units().isEmpty() && algorithms.named().isEmpty()) {
                survey(current, guided.design(), 1);
                double value = current.at(guided.design()).objective();
                if (value >= ceiling() - goal.tolerance()) {
                    return new Attempt(guided.design(), current, value, guided.credit());
                }
                from = Optional.of(guided.design());
            }
        } else if (!objective.isSmooth()) {
            current = objective.sharpenedAt(previous.orElseGet(ground::start));
        }
        boolean exact = goal.units().isPresent();
        double tolerance = current == objective || exact ? goal.tolerance() : Math.max(goal.tolerance(), 1e-3);
        Attempt best = null;
        for (int round = 0; ; round++) {
            Attempt attempt = attempt(
                    current,
                    goal.within(tolerance),
                    exact && round % 4 == 3 && previous.isEmpty() ? Optional.empty() : from);
            best = best == null || attempt.objective() > best.objective() ? attempt : best;
            boolean settled = attempt.sharpened() == current && tolerance <= goal.tolerance();
            if (settled
                    || best.objective() >= ceiling() - goal.tolerance()
                    || ground.workers().stopped()
                    || round >= (exact || algorithms.named().isPresent() ? MOST_EXACT_ROUNDS : MOST_ROUNDS)) {
                return best;
            }
            current = attempt.sharpened();
            from = Optional.of(attempt.design());
            tolerance = exact
                    ? tolerance
                    : Math.max(goal.tolerance() / 2, Math.min(tolerance, (ceiling() - attempt.objective()) / 30));
        }
    }

    private Attempt attempt(Objective objective, Goal goal, Optional<Design> previous) {
        Task task = new SearchTask(this, objective, goal, previous);
        Named<Optimizer> chosen = algorithms.choose(task);
        Optimizer optimizer = chosen.value();
        Design design = optimizer.optimize(task);
        boolean fits = goal.units().isEmpty()
                ? !design.isExact()
                : design.isExact() && design.total() == goal.units().getAsInt();
        if (!fits || !design.units().stream().allMatch(ground.space()::allows)) {
            throw new ArithmeticException("the algorithm " + chosen.name() + " returned a design "
                    + (fits ? "outside the region" : "with the wrong number of runs"));
        }
        Objective sharpened = objective.sharpenedAt(design);
        return new Attempt(
                design,
                sharpened,
                sharpened.at(design).objective(),
                new Credit(chosen.name(), optimizer.notes(task), optimizer.isProven(task)));
    }
}
