package dev.kiefer.engine.internal.read;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.expression.Scope;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Region;
import dev.kiefer.engine.internal.region.Regions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a region that differs from the problem's in the values of some factors, or in its constraints. */
record OtherRegionReader(Context context) {
    Region read(Node changes, Optional<Node> ownConstraints) {
        Region stated = context.region();
        List<Factor> factors = new ArrayList<>(stated.factors());
        changes.entries().forEach((name, values) -> {
            int index = Node.of(name).at(values.location()).indexIn(stated.names(), "factor");
            Factor factor = factors.get(index);
            factors.set(index, factor.isCategorical() ? someCategories(factor, values) : numeric(name, values));
        });
        List<Node> constraints = ownConstraints
                .or(() -> context.problem().node().find("constraints"))
                .map(OtherRegionReader::oneOrMore)
                .orElse(List.of());
        try {
            return Regions.of(
                    factors,
                    constraints,
                    Scope.of(stated.factors(), context.constants().values()),
                    Optional.empty());
        } catch (InputException refusal) {
            if (ownConstraints.isPresent() || refusal.kind() != InputException.Kind.EMPTY_REGION) {
                throw refusal;
            }
            throw new InputException(
                    refusal.kind(),
                    changes.location(),
                    "with these values, " + refusal.reason(),
                    "Change the values, or write the constraints that hold for them beside this key. For none, write constraints: [].");
        }
    }

    private Factor numeric(String name, Node values) {
        if (values.isScalar()) {
            return Factor.levels(name, context.constants().number(values));
        }
        if (values.isList() || values.find("categories").isPresent()) {
            throw values.error(
                    name + " takes numbers, but this is not a range, levels or one number",
                    "Write {range: [0, 10]}, {levels: [1, 2, 5]} or the number.");
        }
        return new FactorReader(context.constants()).read(name, values);
    }

    /** A model knows a category by its index in the problem's list, so the indices stand in as levels. */
    private static Factor someCategories(Factor factor, Node values) {
        if (values.isMap() && !List.copyOf(values.entries().keySet()).equals(List.of("categories"))) {
            throw values.error(
                    factor.name() + " has categories, not numbers",
                    "Write {categories: [" + factor.categories().get(0) + "]}, or the name of one category.");
        }
        List<Node> names = oneOrMore(values.isMap() ? values.find("categories").orElseThrow() : values);
        return Factor.levels(
                factor.name(),
                names.stream()
                        .mapToDouble(name -> name.indexIn(factor.categories(), "category"))
                        .distinct()
                        .toArray());
    }

    private static List<Node> oneOrMore(Node node) {
        return node.isScalar() ? List.of(node) : node.items();
    }
}
