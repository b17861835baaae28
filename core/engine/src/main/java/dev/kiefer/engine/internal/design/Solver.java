package dev.kiefer.engine.internal.design;

import dev.kiefer.api.InputException;
import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Certificate;
import dev.kiefer.engine.internal.design.Sharpening.Attempt;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs an algorithm on one objective, and certifies what it returns. */
final class Solver {
    /** No rounding error lifts an objective this far above a ceiling that was checked at its own units. */
    private static final double IMPOSSIBLE = 1e-3;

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
        return certify(new Sharpening(this, algorithms, goal).search(objective, previous), objective, goal);
    }

    /** Improves a design on one objective, and certifies it on another that is cheaper to survey. */
    Solution polish(Design design, Objective large, Objective small, Goal goal) {
        Attempt found = new Sharpening(new Solver(ground, algorithms, parts), algorithms, goal)
                .search(large, Optional.of(design));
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
        if (found.objective() > proof.ceiling() + IMPOSSIBLE) {
            throw new ArithmeticException("the criterion gave a value that its own bound rules out");
        }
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

    void survey(Objective objective, Design design, double smoothing) {
        ledger.survey(ground.explorer(objective.cost()), objective.at(design, smoothing));
    }
}
