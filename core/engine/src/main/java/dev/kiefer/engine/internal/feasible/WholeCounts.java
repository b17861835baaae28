package dev.kiefer.engine.internal.feasible;

import dev.kiefer.api.internal.ObeyingDesigns;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.region.UnitSpace;
import dev.kiefer.engine.internal.rules.RuleSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Rounds an approximate design so that it obeys the rules, or names those that forbid it.
 *
 * @param needed units among which some weights obey the rules
 */
record WholeCounts(UnitSpace space, Design approximate, List<double[]> needed, List<double[]> candidates) {
    /** The steps of a search for a design that keeps the restrictions, which then takes under a second. */
    private static final int MOST_STEPS = 200_000;

    Design obeying(RuleSet rules) {
        return find(rules)
                .orElseThrow(() -> new Clash(rules, some -> find(some).isPresent())
                        .error(isSmall() ? Clash.Among.WHOLE_RUNS : Clash.Among.SOME_WHOLE_RUNS));
    }

    private Optional<Design> find(RuleSet all) {
        // On a continuous factor, runs that are too many for one unit can be spread around it afterwards.
        RuleSet rules = space.continuousCoordinates().length > 0
                ? new RuleSet(all.book().withoutReplicates(), all.frame())
                : all;
        Optional<Design> linear = new IntegerProgram(
                        rules,
                        approximate,
                        Stream.concat(needed.stream(), candidates.stream()).toList())
                .solve();
        return linear.isEmpty() || rules.holdFor(linear.get()) ? linear : restricted(rules, linear);
    }

    /** A design that keeps the restrictions too. There is none only if every one was tried; short of that, the result is the fallback. */
    private Optional<Design> restricted(RuleSet rules, Optional<Design> fallback) {
        Set<double[]> seen = new TreeSet<>(Arrays::compare);
        List<double[]> pool = Stream.concat(approximate.units().stream(), candidates.stream())
                .filter(seen::add)
                .limit(IntegerProgram.MOST_CLASSES)
                .toList();
        List<Design> found = new ArrayList<>();
        int total = (int) Math.round(rules.frame().units());
        boolean triedAll = new ObeyingDesigns(rules, pool, total)
                .visit(MOST_STEPS, design -> !(rules.holdFor(design) && found.add(design)));
        return found.stream().findFirst().or(() -> triedAll && isSmall() ? Optional.empty() : fallback);
    }

    /** Whether the searches take in every unit. */
    private boolean isSmall() {
        return space.enumeration()
                .filter(all -> all.span() <= IntegerProgram.MOST_CLASSES)
                .isPresent();
    }
}
