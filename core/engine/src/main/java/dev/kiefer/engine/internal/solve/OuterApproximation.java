package dev.kiefer.engine.internal.solve;

import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.InvalidAnswer;
import dev.kiefer.engine.internal.study.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Maximises a worst case by outer approximation: it solves the cases that an objective holds, adds those that are worst for
 * the answer, and solves again. An ordinary objective has no cases to add, and takes one round.
 */
record OuterApproximation(Search search, Goal goal) {
    /** Most worst cases settle in under ten rounds; this ends those that cycle. */
    private static final int MOST_ROUNDS = 40;

    /** An exact search or a named algorithm cannot close the gap, so it gets only enough rounds to collect the cases. */
    private static final int MOST_EXACT_ROUNDS = 12;

    /** Every so many rounds an exact search starts afresh, to leave a local optimum that suited the earlier cases. */
    private static final int RESTART_PERIOD = 4;

    /** The search for an approximate design ends after this many rounds without progress, or a third as many if far off. */
    private static final int PATIENCE = 10;

    /** A round makes progress if it shrinks the gap to this share. */
    private static final double PROGRESS = 0.9;

    /** A gap that more rounds seldom close, though the mean of the answers may. */
    private static final double FAR = 0.05;

    /** While cases are missing, a closer answer than this would be wasted. */
    private static final double FIRST_TOLERANCE = 1e-3;

    /** Each later round is solved this many times more closely than the gap that is left, so that it is not the cause of it. */
    private static final double ROUND_MARGIN = 30;

    /** A smooth guide is solved this many times more closely than the goal, since a kink magnifies its error. */
    private static final double GUIDE_MARGIN = 50;

    /** A design, with the objective that has been sharpened at it, and its value there. */
    record Attempt(Design design, Objective sharpened, double objective, Solution.Credit credit) {}

    Attempt run(Objective objective, Optional<Design> previous) {
        Optional<Objective> guide = objective.guide();
        if (guide.isEmpty() || (previous.isPresent() && isExact())) {
            return rounds(
                    objective,
                    objective.isSmooth()
                            ? objective
                            : objective.sharpenedAt(
                                    previous.orElseGet(search.solver().space()::start)),
                    previous);
        }
        Solution guided = search.solver()
                .auxiliary()
                .solve(guide.get(), Goal.approximate(goal.tolerance() / GUIDE_MARGIN), previous);
        Objective current = objective.sharpenedAt(guided.design());
        if (isExact() || search.solver().algorithms().named().isPresent()) {
            return rounds(objective, current, previous);
        }
        search.bound().survey(new SearchTask(search, current, goal, previous), guided.design(), 1);
        double value = current.at(guided.design()).objective();
        return value >= search.bound().ceiling() - goal.tolerance()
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
        boolean isPlain = isExact() || search.solver().algorithms().named().isPresent();
        double tolerance =
                current == original || isExact() ? goal.tolerance() : Math.max(goal.tolerance(), FIRST_TOLERANCE);
        Attempt best = null;
        double narrowest = Double.POSITIVE_INFINITY;
        int idle = 0;
        List<Design> answers = new ArrayList<>();
        for (int round = 0; ; round++) {
            Attempt attempt = attempt(
                    current,
                    tolerance,
                    isExact() && (round + 1) % RESTART_PERIOD == 0 && start.isEmpty() ? Optional.empty() : from);
            best = best == null || attempt.objective() > best.objective() ? attempt : best;
            answers.add(attempt.design());
            double gap = search.bound().ceiling() - best.objective();
            idle = gap < PROGRESS * narrowest || Double.isInfinite(gap) ? 0 : idle + 1;
            narrowest = idle == 0 ? gap : narrowest;
            boolean settled = attempt.sharpened() == current && tolerance <= goal.tolerance();
            if (settled
                    || gap <= goal.tolerance()
                    || (!isExact() && idle >= (gap > FAR ? PATIENCE / 3 : PATIENCE))
                    || search.workers().stopped()
                    || round >= (isPlain ? MOST_EXACT_ROUNDS : MOST_ROUNDS)) {
                return isPlain || round == 0 || gap < FAR ? best : pooled(best, attempt.sharpened(), answers);
            }
            current = attempt.sharpened();
            from = Optional.of(attempt.design());
            tolerance = isExact()
                    ? tolerance
                    : Math.max(
                            goal.tolerance() / 2,
                            Math.min(tolerance, (search.bound().ceiling() - attempt.objective()) / ROUND_MARGIN));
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

    @SuppressWarnings("deprecation") // A claim made through isProven is still checked.
    private Attempt attempt(Objective objective, double tolerance, Optional<Design> previous) {
        SearchTask task = new SearchTask(search, objective, goal.within(tolerance), previous);
        Named<Optimizer> chosen = search.solver().algorithms().choose(task);
        if (chosen.outside()) {
            task.distrust();
        }
        Optimizer optimizer = chosen.value();
        Design design = optimizer.optimize(task);
        Optional<String> flaw = flaw(design);
        if (flaw.isPresent()) {
            throw new InvalidAnswer(Optimizer.class, chosen.name(), "returned a design " + flaw.get());
        }
        Objective sharpened = objective.sharpenedAt(design);
        return new Attempt(
                design,
                sharpened,
                sharpened.at(design).objective(),
                new Solution.Credit(chosen.name(), optimizer.notes(task), optimizer.isProven(task)));
    }

    private Optional<String> flaw(Design design) {
        if (design.isExact() != isExact()
                || (isExact() && design.total() != goal.units().getAsInt())) {
            return Optional.of("with the wrong number of runs");
        }
        if (!design.units().stream().allMatch(search.solver().space().space()::allows)) {
            return Optional.of("outside the region");
        }
        return search.solver().feasibility().rules().holdFor(design)
                ? Optional.empty()
                : Optional.of("that breaks a rule");
    }
}
