package dev.kiefer.criteria;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.expression.Condition;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Region;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Splits a region into parts that vary independently: single factors, and groups that constraints tie together. */
final class RegionParts {
    private RegionParts() {}

    static List<RegionPart> of(Region region) {
        List<Factor> factors = region.factors();
        if (region.candidates().isPresent()) {
            Nodes all = new Nodes(IntStream.range(0, factors.size()).toArray());
            region.candidates().get().forEach(point -> all.add(point, 1));
            return List.of(new RegionPart.Listed(all));
        }
        List<Condition> conditions =
                region.conditions().stream().flatMap(RegionParts::conjuncts).toList();
        List<RegionPart> parts = new ArrayList<>();
        BitSet done = new BitSet();
        for (int j = 0; j < factors.size(); j++) {
            if (!factors.get(j).isBounded()) {
                throw new InputException(
                        InputException.Kind.UNSUPPORTED,
                        Location.NOWHERE,
                        "criterion I averages over the region, but the range of "
                                + factors.get(j).name() + " is infinite",
                        "Give it the finite range in which predictions matter.");
            }
        }
        for (int j = 0; j < factors.size(); j = done.nextClearBit(j)) {
            BitSet group = new BitSet();
            group.set(j);
            List<Condition> own = List.of();
            for (int before = -1; before < own.size(); ) {
                before = own.size();
                own = conditions.stream()
                        .filter(condition -> group.stream().anyMatch(k -> uses(condition, k)))
                        .toList();
                own.forEach(condition -> IntStream.range(0, factors.size())
                        .filter(k -> uses(condition, k))
                        .forEach(group::set));
            }
            parts.add(
                    own.isEmpty()
                            ? free(j, factors.get(j))
                            : new ConstrainedPart(factors, group.stream().toArray(), new Condition.All(own)));
            done.or(group);
        }
        return parts;
    }

    private static RegionPart free(int index, Factor factor) {
        if (factor.isContinuous()) {
            return new RegionPart.Range(index, factor);
        }
        Nodes levels = new Nodes(index);
        double[] point = new double[index + 1];
        for (int level = 0; level < factor.levelCount(); level++) {
            point[index] = factor.level(level);
            levels.add(point, 1);
        }
        return new RegionPart.Listed(levels);
    }

    /** The conditions that must all hold for this one to. */
    static Stream<Condition> conjuncts(Condition condition) {
        return condition instanceof Condition.All all
                ? all.parts().stream().flatMap(RegionParts::conjuncts)
                : Stream.of(condition);
    }

    static Stream<Condition.Comparison> comparisons(Condition condition) {
        if (condition instanceof Condition.Comparison comparison) {
            return Stream.of(comparison);
        }
        return (condition instanceof Condition.All all ? all.parts() : ((Condition.Any) condition).parts())
                .stream().flatMap(RegionParts::comparisons);
    }

    static boolean uses(Condition condition, int factor) {
        return comparisons(condition)
                .anyMatch(comparison -> comparison.left().usesFactor(factor)
                        || comparison.right().usesFactor(factor));
    }

    /** Whether a condition holds, given a test of its comparisons. */
    static boolean holds(Condition condition, Predicate<Condition.Comparison> test) {
        if (condition instanceof Condition.Comparison comparison) {
            return test.test(comparison);
        }
        boolean needsAll = condition instanceof Condition.All;
        for (Condition part :
                condition instanceof Condition.All all ? all.parts() : ((Condition.Any) condition).parts()) {
            if (holds(part, test) != needsAll) {
                return !needsAll;
            }
        }
        return needsAll;
    }

    /** Whether a comparison holds when sides that differ only by rounding are equal. */
    static boolean holdsRounded(Condition.Comparison comparison, double[] point) {
        double left = comparison.left().evaluate(point, new double[0]);
        double right = comparison.right().evaluate(point, new double[0]);
        boolean equal = Math.abs(left - right) <= 1e-11 * Math.max(1e-3, Math.abs(right));
        return switch (comparison.relation()) {
            case AT_MOST -> equal || left < right;
            case BELOW -> !equal && left < right;
            case EQUAL -> equal;
            case UNEQUAL -> !equal && !Double.isNaN(left - right);
        };
    }

    static InputException unmeasurable() {
        return new InputException(
                InputException.Kind.UNSUPPORTED,
                Location.NOWHERE,
                "criterion I averages over the region, but the constraints leave one too thin or intricate to average over",
                "List the settings as candidates, or give the factors levels; or use criterion G.");
    }
}
