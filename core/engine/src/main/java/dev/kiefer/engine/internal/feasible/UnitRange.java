package dev.kiefer.engine.internal.feasible;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.internal.Prices;
import dev.kiefer.engine.internal.rules.RuleSet;
import java.util.Optional;

/**
 * The numbers of units, not always whole, with which some rules can hold.
 *
 * @param barrier the prices that rule out any more units
 */
public record UnitRange(double least, double most, Prices barrier) {
    /** Each refutation is a Newton step towards an end of the range, so a few reach it. */
    private static final int MOST_STEPS = 50;

    /** Rules that bound nothing hold with every number from some number on, so they are tried with this many. */
    private static final double MANY = 1e4;

    private static final double ROUNDING = 1e-9;

    /** Refutes some rules, unless they can hold. */
    interface Test {
        Optional<LeastViolation.Refutation> refute(RuleSet rules);

        default Optional<LeastViolation.Refutation> refute(RuleSet rules, double units) {
            return refute(new RuleSet(rules.book(), rules.frame().withUnits(units)));
        }
    }

    /** Finds the range. The rules are given at more units than a design may have. */
    static UnitRange of(RuleSet rules, Test test) {
        LeastViolation.Refutation ofEndless = refuteEndless(rules, test)
                .orElseThrow(
                        () -> new InputException(
                                InputException.Kind.UNBOUNDED,
                                Location.NOWHERE,
                                "runs is free, but no rule bounds it",
                                "Add a rule such as a budget, sum(cost) <= 100, in which every run costs something. Or give the number of runs."));
        return below(ofEndless, rules, test)
                .orElseThrow(() -> new Clash(rules, some -> canHold(some, test)).error(Clash.Among.ANY_NUMBER_OF_RUNS));
    }

    private static boolean canHold(RuleSet rules, Test test) {
        return refuteEndless(rules, test)
                .or(() -> test.refute(rules, MANY))
                .map(refuted -> below(refuted, rules, test).isPresent())
                .orElse(true);
    }

    /** Limits on replicates refute it only by listing every unit, so they come last. */
    private static Optional<LeastViolation.Refutation> refuteEndless(RuleSet rules, Test test) {
        return test.refute(new RuleSet(rules.book().withoutReplicates(), rules.frame()), Double.POSITIVE_INFINITY)
                .or(() -> rules.boundWeights() ? test.refute(rules) : Optional.empty());
    }

    /** The range, given the refutation of a number that is too large; none if it is empty. */
    private static Optional<UnitRange> below(LeastViolation.Refutation first, RuleSet rules, Test test) {
        double most = Double.POSITIVE_INFINITY;
        Prices barrier = first.prices();
        Optional<LeastViolation.Refutation> refuted = Optional.of(first);
        for (int step = 0; step < MOST_STEPS && refuted.isPresent(); step++) {
            double next = refuted.get().allowance() / refuted.get().leastLoad();
            if (!(refuted.get().leastLoad() > 0 && next >= 1 - ROUNDING)) {
                return Optional.empty();
            }
            barrier = refuted.get().prices();
            refuted = next < most ? test.refute(rules, next) : Optional.empty();
            most = Math.min(most, next);
        }
        double least = 1;
        refuted = test.refute(rules, least);
        for (int step = 0;
                step < MOST_STEPS && refuted.isPresent() && refuted.get().leastLoad() < 0;
                step++) {
            double next =
                    Math.min(most, refuted.get().allowance() / refuted.get().leastLoad());
            refuted = next > least ? test.refute(rules, next) : Optional.empty();
            least = Math.max(least, next);
        }
        return Optional.of(new UnitRange(least, most, barrier));
    }
}
