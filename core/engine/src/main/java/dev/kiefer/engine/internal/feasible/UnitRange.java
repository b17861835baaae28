package dev.kiefer.engine.internal.feasible;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.internal.Prices;
import dev.kiefer.engine.internal.rules.RuleSet;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * The numbers of units, not always whole, with which some rules can hold.
 *
 * @param barrier the prices that rule out any more units
 */
public record UnitRange(double least, double most, Prices barrier) {
    /** Each refutation is a Newton step towards an end of the range, so a few reach it. */
    private static final int MOST_STEPS = 50;

    private static final double LONG_STEP = 1000;

    /** Finds the range. The rules are given at so many units that only an endless range could reach them. */
    static UnitRange of(RuleSet rules, Function<RuleSet, LeastViolation.Result> search) {
        Function<RuleSet, Optional<LeastViolation.Refutation>> test = search.andThen(LeastViolation.Result::refutation);
        if (test.apply(rules).isEmpty()) {
            throw new InputException(
                    InputException.Kind.UNBOUNDED,
                    Location.NOWHERE,
                    "runs is free, but no rule bounds it",
                    "Add a rule such as a budget, sum(cost) <= 100, in which every run costs something. Or give the number of runs.");
        }
        return find(rules, test)
                .orElseThrow(() -> new Clash(
                                rules,
                                some -> test.apply(some).isEmpty()
                                        || find(some, test).isPresent())
                        .error(Clash.Among.ANY_NUMBER_OF_RUNS));
    }

    private static Optional<UnitRange> find(
            RuleSet rules, Function<RuleSet, Optional<LeastViolation.Refutation>> test) {
        DoubleFunction<Optional<LeastViolation.Refutation>> at =
                units -> test.apply(new RuleSet(rules.book(), rules.frame().withUnits(units)));
        double most = rules.frame().units();
        Prices barrier = Prices.zero(rules);
        Optional<LeastViolation.Refutation> refuted = at.apply(most);
        for (int step = 0; step < MOST_STEPS && refuted.isPresent(); step++) {
            double next = refuted.get().allowance() / refuted.get().leastLoad();
            if (!(refuted.get().leastLoad() > 0 && next >= 1)) {
                return Optional.empty();
            }
            // A long step has lost digits, and might pass the end, so it stops short.
            next = next < most / LONG_STEP ? 2 * next : next;
            barrier = refuted.get().prices();
            refuted = next < most ? at.apply(next) : Optional.empty();
            most = Math.min(most, next);
        }
        double least = 1;
        refuted = at.apply(least);
        for (int step = 0;
                step < MOST_STEPS && refuted.isPresent() && refuted.get().leastLoad() < 0;
                step++) {
            double next =
                    Math.min(most, refuted.get().allowance() / refuted.get().leastLoad());
            refuted = next > least ? at.apply(next) : Optional.empty();
            least = Math.max(least, next);
        }
        return Optional.of(new UnitRange(least, most, barrier));
    }
}
