package dev.kiefer.engine.internal.design;

import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.study.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A solver's search: it solves the cases that an objective holds, adds those that are worst for the answer, and solves again. */
record Sharpening(Solver solver, Algorithms algorithms, Goal goal) {
    private static final int MOST_ROUNDS = 40;
    private static final int MOST_EXACT_ROUNDS = 12;

    /** The search for an approximate design ends after this many rounds that leave its gap much as it was, or fewer if far off. */
    private static final int PATIENCE = 10;

    private static final double FAR = 0.05;

    /** A design, with the objective that has been sharpened at it, and its value there. */
    record Attempt(Design design, Objective sharpened, double objective, Solver.Credit credit) {}

    Attempt search(Objective objective, Optional<Design> previous) {
        Optional<Objective> guide = objective.guide();
        if (guide.isEmpty() || (previous.isPresent() && isExact())) {
            return rounds(
                    objective,
                    objective.isSmooth()
                            ? objective
                            : objective.sharpenedAt(previous.orElseGet(solver.ground()::start)),
                    previous);
        }
        Solver.Solution guided = new Solver(solver.ground(), algorithms.automatic(), Optional.empty())
                .solve(guide.get(), Goal.approximate(goal.tolerance() / 50), previous);
        Objective current = objective.sharpenedAt(guided.design());
        if (isExact() || algorithms.named().isPresent()) {
            return rounds(objective, current, previous);
        }
        solver.survey(current, guided.design(), 1);
        double value = current.at(guided.design()).objective();
        return value >= solver.ceiling() - goal.tolerance()
                ? new Attempt(guided.design(), current, value, guided.credit())
                : rounds(objective, current, Optional.of(guided.design()));
    }

    private boolean isExact() {
        return goal.units().isPresent();
    }

    @SuppressWarnings("ReferenceEquality") // An objective that needs no sharpening returns itself.
    private Attempt rounds(Objective original, Objective first, Optional<Design> start) {
        Objective current = first;
        Optional<Design> from = start;
        boolean isPlain = isExact() || algorithms.named().isPresent();
        double tolerance = current == original || isExact() ? goal.tolerance() : Math.max(goal.tolerance(), 1e-3);
        Attempt best = null;
        double narrowest = Double.POSITIVE_INFINITY;
        int idle = 0;
        List<Design> answers = new ArrayList<>();
        for (int round = 0; ; round++) {
            Attempt attempt = attempt(
                    current, tolerance, isExact() && round % 4 == 3 && start.isEmpty() ? Optional.empty() : from);
            best = best == null || attempt.objective() > best.objective() ? attempt : best;
            answers.add(attempt.design());
            double gap = solver.ceiling() - best.objective();
            idle = gap < 0.9 * narrowest || Double.isInfinite(gap) ? 0 : idle + 1;
            narrowest = idle == 0 ? gap : narrowest;
            boolean settled = attempt.sharpened() == current && tolerance <= goal.tolerance();
            if (settled
                    || gap <= goal.tolerance()
                    || (!isExact() && idle >= (gap > FAR ? PATIENCE / 3 : PATIENCE))
                    || solver.ground().workers().stopped()
                    || round >= (isPlain ? MOST_EXACT_ROUNDS : MOST_ROUNDS)) {
                return isPlain || round == 0 || gap < FAR ? best : pooled(best, attempt.sharpened(), answers);
            }
            current = attempt.sharpened();
            from = Optional.of(attempt.design());
            tolerance = isExact()
                    ? tolerance
                    : Math.max(
                            goal.tolerance() / 2, Math.min(tolerance, (solver.ceiling() - attempt.objective()) / 30));
        }
    }

    /** Where each answer had a weak spot of its own, their mean has none, and may be much better than the best. */
    private static Attempt pooled(Attempt best, Objective objective, List<Design> answers) {
        Design mean = answers.get(0);
        for (int k = 1; k < answers.size(); k++) {
            mean = mean.mixedWith(answers.get(k), 1.0 / (k + 1));
        }
        Objective sharpened = objective.sharpenedAt(mean);
        double value = sharpened.at(mean).objective();
        return value > best.objective() ? new Attempt(mean, sharpened, value, best.credit()) : best;
    }

    private Attempt attempt(Objective objective, double tolerance, Optional<Design> previous) {
        Task task = new SearchTask(solver, objective, goal.within(tolerance), previous);
        Named<Optimizer> chosen = algorithms.choose(task);
        Optimizer optimizer = chosen.value();
        Design design = optimizer.optimize(task);
        Optional<String> flaw = flaw(design);
        if (flaw.isPresent()) {
            throw new ArithmeticException("the algorithm " + chosen.name() + " returned a design " + flaw.get());
        }
        Objective sharpened = objective.sharpenedAt(design);
        return new Attempt(
                design,
                sharpened,
                sharpened.at(design).objective(),
                new Solver.Credit(chosen.name(), optimizer.notes(task), optimizer.isProven(task)));
    }

    private Optional<String> flaw(Design design) {
        if (design.isExact() != isExact()
                || (isExact() && design.total() != goal.units().getAsInt())) {
            return Optional.of("with the wrong number of runs");
        }
        return design.units().stream().allMatch(solver.ground().space()::allows)
                ? Optional.empty()
                : Optional.of("outside the region");
    }
}
