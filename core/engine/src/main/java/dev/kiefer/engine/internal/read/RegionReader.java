package dev.kiefer.engine.internal.read;

import dev.kiefer.api.Node;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Region;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.internal.region.Regions;
import java.util.List;
import java.util.Optional;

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
        return Regions.of(
                factors,
                constraints,
                constants.values(),
                candidates(problem, factors).map(CandidateTable::points));
    }

    static Optional<CandidateTable> candidates(Problem problem, List<Factor> factors) {
        Optional<Node> cross = problem.node().find("cross");
        Optional<Node> file = problem.node().find("candidates");
        if (cross.isPresent() && file.isEmpty()) {
            throw cross.get()
                    .error(
                            "cross needs candidates",
                            "Add the table whose rows are to be crossed with these factors, or remove cross.");
        }
        List<Integer> crossed = cross.map(names -> Combinations.factorsIn(names, "cross", factors))
                .orElse(List.of());
        return file.map(name -> new CandidateTable(problem.tables().read(name), factors, crossed));
    }
}
