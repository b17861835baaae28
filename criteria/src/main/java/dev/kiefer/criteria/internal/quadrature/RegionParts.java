package dev.kiefer.criteria.internal.quadrature;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.expression.Condition;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Splits a region into parts that vary independently: single factors, and groups that constraints tie together. */
final class RegionParts {
    private RegionParts() {}

    static List<RegionPart> of(Design settings) {
        WeightedPoints all =
                new WeightedPoints(IntStream.range(0, settings.unit(0).length).toArray());
        double heaviest = Arrays.stream(settings.weights()).max().orElseThrow();
        for (int i = 0; i < settings.size(); i++) {
            all.add(settings.unit(i), settings.weight(i) / heaviest);
        }
        return List.of(new RegionPart.Listed(all));
    }

    static List<RegionPart> of(Region region) {
        List<Factor> factors = region.factors();
        if (region.candidates().isPresent()) {
            return of(Design.uniform(region.candidates().get()));
        }
        List<Condition> conditions =
                region.conditions().stream().flatMap(Constraints::conjuncts).toList();
        List<RegionPart> parts = new ArrayList<>();
        BitSet done = new BitSet();
        for (int j = 0; j < factors.size(); j++) {
            if (!factors.get(j).isBounded()) {
                throw new InputException(
                        InputException.Kind.UNSUPPORTED,
                        Location.NOWHERE,
                        "criterion I averages over the region, but the range of "
                                + factors.get(j).name() + " is infinite",
                        "Give it the finite range in which predictions matter, among the factors or under the criterion's key over.");
            }
        }
        for (int j = 0; j < factors.size(); j = done.nextClearBit(j)) {
            BitSet group = new BitSet();
            group.set(j);
            List<Condition> own = List.of();
            for (int before = -1; before < own.size(); ) {
                before = own.size();
                own = conditions.stream()
                        .filter(condition -> group.stream().anyMatch(k -> Constraints.uses(condition, k)))
                        .toList();
                own.forEach(condition -> IntStream.range(0, factors.size())
                        .filter(k -> Constraints.uses(condition, k))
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
        WeightedPoints levels = new WeightedPoints(index);
        double[] point = new double[index + 1];
        for (int level = 0; level < factor.levelCount(); level++) {
            point[index] = factor.level(level);
            levels.add(point, 1);
        }
        return new RegionPart.Listed(levels);
    }

    static InputException unmeasurable() {
        return new InputException(
                InputException.Kind.UNSUPPORTED,
                Location.NOWHERE,
                "criterion I averages over the region, but the constraints leave one too thin or intricate to average over",
                "List the settings as candidates, or give the factors levels; or use criterion G.");
    }
}
