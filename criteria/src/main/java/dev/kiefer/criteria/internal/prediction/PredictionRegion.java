package dev.kiefer.criteria.internal.prediction;

import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.region.Region;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.criteria.internal.quadrature.RegionQuadrature;
import java.util.Map;
import java.util.Optional;

/** The keys that say where predictions matter, if that is not where runs can be made. */
final class PredictionRegion {
    private static final String RANGES = "ranges";

    static final Option<Node> OVER = Option.of(
                    "over",
                    "where to predict: other values for some factors, a table of settings, or the word " + RANGES
                            + " to ignore the candidates",
                    Option.Shape.ANY,
                    (node, given) -> node)
            .requiring(node -> !node.isList(), "a map of factors, the name of a table, or " + RANGES)
            .optional();

    static final Option<Node> CONSTRAINTS = Option.of(
                    "constraints",
                    "the conditions on where to predict, in place of the problem's",
                    Option.Shape.NAMES,
                    (node, given) -> node)
            .optional();

    private PredictionRegion() {}

    static boolean isGiven(Options given) {
        return given.find(OVER).or(() -> given.find(CONSTRAINTS)).isPresent();
    }

    /** The rules for the average over the units of a shape. */
    static RegionQuadrature quadrature(Options given, UnitShape shape) {
        Region region = given.region();
        Optional<Node> over = given.find(OVER);
        Location place = over.orElse(given.node()).location();
        Optional<Node> table =
                over.filter(node -> node.isScalar() && !node.text().equals(RANGES));
        if (table.isPresent()) {
            if (given.find(CONSTRAINTS).isPresent()) {
                throw given.error(
                        CONSTRAINTS,
                        "over names a table, whose rows all count, so constraints would have no effect",
                        "Remove constraints from the criterion, and remove the unwanted rows from the table.");
            }
            return RegionQuadrature.over(given.settings(table.get()), region, shape, place);
        }
        Node changes = over.filter(Node::isMap).orElse(Node.of(Map.of()).at(place));
        Region averaged = isGiven(given) ? given.region(changes, given.find(CONSTRAINTS)) : region;
        return RegionQuadrature.over(averaged, region, shape, place);
    }
}
