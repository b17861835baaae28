package dev.kiefer.engine.internal.read;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.api.Table;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Region;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.internal.FactorCells;
import dev.kiefer.engine.internal.region.Regions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Reads the factors, constraints and candidates of a problem. */
final class RegionReader {
    private RegionReader() {}

    static Region read(Problem problem, Constants constants) {
        Node root = problem.node();
        Node written = root.find("factors")
                .orElseThrow(() -> root.error(
                        "the problem has no factors",
                        "Add factors:, and under it a line such as dose: {range: [0, 10]}."));
        List<Factor> factors = new FactorReader(constants).read(written);
        List<Node> constraints = root.find("constraints")
                .map(node -> node.isScalar() ? List.of(node) : node.items())
                .orElse(List.of());
        Optional<List<double[]>> candidates =
                root.find("candidates").map(file -> candidates(problem.tables().read(file), factors));
        return Regions.of(factors, constraints, constants.values(), candidates);
    }

    /** The distinct rows of the table, in order. */
    private static List<double[]> candidates(Table table, List<Factor> factors) {
        List<double[]> rows = DesignTables.of(factors, UnitShape.RUN, List.of()).points(table);
        if (rows.isEmpty()) {
            throw new InputException(
                    InputException.Kind.EMPTY_REGION,
                    new Location(table.source(), 0),
                    "the table of candidates has no rows",
                    "Add a row for each setting that may be used.");
        }
        Set<double[]> seen = new TreeSet<>(Arrays::compare);
        List<double[]> distinct = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            double[] point = rows.get(row);
            for (int j = 0; j < point.length; j++) {
                requireAllowed(factors.get(j), point[j], table, row);
            }
            if (seen.add(point)) {
                distinct.add(point);
            }
        }
        return distinct;
    }

    private static void requireAllowed(Factor factor, double value, Table table, int row) {
        if (FactorCells.nearest(factor, value) != value) {
            String fault = value < factor.lower() || value > factor.upper()
                    ? "is outside the range of " + factor.name() + ", " + factor.describe(factor.lower()) + " to "
                            + factor.describe(factor.upper())
                    : "is not one of the levels of " + factor.name();
            throw table.error(
                    row,
                    table.column(factor.name()),
                    fault,
                    "Remove the row, or give the factor a range that holds it.");
        }
    }
}
