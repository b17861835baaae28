package dev.kiefer.engine.internal.region;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.expression.Condition;
import dev.kiefer.api.expression.Scope;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Region;
import dev.kiefer.api.region.UnitShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes regions. */
public final class Regions {
    private Regions() {}

    /** The region of some factors, cut by constraints and perhaps to a list of candidates. It is an error if it is empty. */
    public static Region of(
            List<Factor> factors,
            List<Node> constraints,
            Map<String, Double> constants,
            Optional<List<double[]>> candidates) {
        return of(factors, constraints, Scope.of(factors, constants), candidates);
    }

    /** The same, where the names in the constraints are those of a scope. */
    public static Region of(
            List<Factor> factors, List<Node> constraints, Scope scope, Optional<List<double[]>> candidates) {
        List<Condition> parts = new ArrayList<>();
        for (Node constraint : constraints) {
            parts.add(Condition.parse(constraint, scope));
        }
        ConstrainedRegion region = new ConstrainedRegion(factors, parts, candidates);
        for (int count = 1; count <= parts.size() && region.isEmpty(); count++) {
            if (count == parts.size()
                    || new ConstrainedRegion(factors, parts.subList(0, count), candidates).isEmpty()) {
                Node culprit = constraints.get(count - 1);
                throw new InputException(
                        InputException.Kind.EMPTY_REGION,
                        culprit.location(),
                        "no " + (candidates.isPresent() ? "candidate" : "setting of the factors")
                                + " meets the constraint '" + culprit.text() + "'"
                                + (count > 1 ? " together with those before it" : ""),
                        "Loosen or remove a constraint, or widen the ranges.");
            }
        }
        return region;
    }

    /** Whether a region has any point that agrees with this one in some factors. */
    public static boolean meets(Region region, List<Integer> chosen, double[] point) {
        List<Factor> fixed = new ArrayList<>(region.factors());
        chosen.forEach(j -> fixed.set(j, Factor.levels(fixed.get(j).name(), point[j])));
        return region.candidates()
                .map(listed -> listed.stream().anyMatch(other -> chosen.stream().allMatch(j -> other[j] == point[j])))
                .orElseGet(() -> !new ConstrainedRegion(fixed, region.conditions(), Optional.empty()).isEmpty());
    }

    /** The space of a region that {@link #of} made. */
    public static UnitSpace space(Region region, UnitShape shape) {
        return ((ConstrainedRegion) region).space(shape);
    }
}
