package dev.kiefer.engine.internal.feasible;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.numeric.Digits;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.rules.RuleSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;

/** Finds whole counts that obey the linear rules. Units that the rules cannot tell apart make one class, with one variable. */
final class IntegerProgram {
    /** Classes beyond this many, which come from continuous terms, add little but time. */
    static final int MOST_CLASSES = 1000;

    /** A program that is not settled in this many milliseconds is given up. */
    private static final long PATIENCE = 10_000;

    /**
     * One thread, so that results repeat, and no Gomory cuts, which a fractionality above a half turns off. With them, ojAlgo 57 calls
     * many feasible programs infeasible if their coefficients are not whole.
     */
    private static final IntegerStrategy STRATEGY = IntegerStrategy.DEFAULT
            .withParallelism(() -> 1)
            .withGMICutConfiguration(new IntegerStrategy.GMICutConfiguration().withFractionality(1));

    private final RuleSet rules;
    private final int total;
    private final List<UnitClass> classes;

    /** Units with the same excesses, those of the approximate design first, and the count that it gives them. */
    private static final class UnitClass {
        final double[] excesses;
        final List<double[]> units = new ArrayList<>();
        double wanted;
        int inUse;

        UnitClass(double[] excesses) {
            this.excesses = excesses;
        }
    }

    IntegerProgram(RuleSet rules, Design approximate, List<double[]> others) {
        this.rules = rules;
        total = (int) Math.round(rules.frame().units());
        Set<double[]> seen = new TreeSet<>(Arrays::compare);
        seen.addAll(approximate.units());
        List<double[]> units = Stream.concat(
                        approximate.units().stream(), others.stream().filter(seen::add))
                .toList();
        Batch excesses = new Batch(rules.excesses(units), units.size());
        Map<double[], UnitClass> found = new TreeMap<>(Arrays::compare);
        List<UnitClass> ordered = new ArrayList<>();
        for (int i = 0; i < units.size(); i++) {
            UnitClass own = found.computeIfAbsent(excesses.row(i), UnitClass::new);
            if (own.units.isEmpty()) {
                ordered.add(own);
            }
            own.units.add(units.get(i));
            own.wanted += i < approximate.size() ? total * approximate.weight(i) : 0;
            own.inUse += i < approximate.size() ? 1 : 0;
        }
        classes = ordered.subList(0, Math.min(ordered.size(), MOST_CLASSES + approximate.size() + rules.size()));
    }

    /** Counts within one or two of the approximate design's are tried first. */
    Optional<Design> solve() {
        return within(1).or(() -> within(total));
    }

    private Optional<Design> within(int reach) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        model.options.integer(STRATEGY);
        model.options.time_abort = PATIENCE;

        Expression size = model.addExpression().level(total);
        List<Expression> rows = IntStream.range(0, rules.size())
                .mapToObj(row -> rules.isEquality(row)
                        ? model.addExpression().level(rules.allowance(row))
                        : model.addExpression().upper(rules.allowance(row)))
                .toList();
        for (int k = 0; k < classes.size(); k++) {
            UnitClass own = classes.get(k);
            double room = Math.min(
                    Math.ceil(own.wanted) + reach,
                    own.units.stream().mapToDouble(rules::maxReplicates).sum());
            model.addVariable()
                    .integer()
                    .lower(Math.max(0, Math.min(room, Math.floor(own.wanted) - reach)))
                    .upper(room);
            size.set(k, 1);
            for (int row = 0; row < rows.size(); row++) {
                double load = own.excesses[row] + rules.allowance(row) / total;
                rows.get(row).set(k, Double.parseDouble(Digits.rounded(load, 13)));
            }
        }
        long start = System.currentTimeMillis();
        Optimisation.Result result = model.minimise();

        if (!result.getState().isFeasible() && reach == total && System.currentTimeMillis() - start >= PATIENCE) {
            throw new InputException(
                    InputException.Kind.LIMIT,
                    Location.NOWHERE,
                    "the rules are so tight that no whole numbers of runs were found to keep them",
                    "Turn an equality on a sum into a narrow range, with >= and <=.");
        }
        if (!result.getState().isFeasible()) {
            return Optional.empty();
        }
        List<double[]> runs = new ArrayList<>();
        for (int k = 0; k < classes.size(); k++) {
            deal(classes.get(k), (int) Math.round(result.doubleValue(k)), runs);
        }
        return Optional.of(runs)
                .filter(all -> all.size() == total)
                .map(Design::tally)
                .filter(rules::rowsHoldFor);
    }

    /** Deals a count out in turn to the units in use, and to the others when those are full. */
    private void deal(UnitClass own, int count, List<double[]> runs) {
        int wanted = runs.size() + count;
        for (List<double[]> units :
                List.of(own.units.subList(0, own.inUse), own.units.subList(own.inUse, own.units.size()))) {
            for (int turn = 0; turn < count && runs.size() < wanted; turn++) {
                int used = turn;
                units.stream()
                        .filter(unit -> rules.maxReplicates(unit) > used)
                        .limit((long) wanted - runs.size())
                        .forEach(runs::add);
            }
        }
    }
}
