package dev.kiefer.engine.internal.design;

import dev.kiefer.api.internal.Lagrangian;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.region.UnitSpace;
import dev.kiefer.engine.internal.rules.RuleSet;
import dev.kiefer.engine.internal.solve.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Units that stand a hair from the edge of a rule's condition, as a dose of 10⁻⁹ does from placebo. A climb stops there because it
 * stays within one piece of the space.
 */
record Hairs(Solution found, UnitSpace space, RuleSet rules) {
    /** Nobody can set a factor to this share of the distance over which it matters. */
    private static final double UNNOTICED = 1e-6;

    /** What so short a move may cost. */
    private static final double LOSS = 1e-7;

    /** The design with each such unit moved onto its edge, unless a rule forbids that. */
    Design closed() {
        Design design = found.design();
        for (int i = 0; i < design.size(); i++) {
            List<double[]> units = new ArrayList<>(design.units());
            Optional<double[]> edge = edge(units.get(i));
            if (edge.isPresent()) {
                units.set(i, edge.get());
                Design moved =
                        design.isExact() ? Design.exact(units, design.counts()) : Design.of(units, design.weights());
                design = rules.holdFor(moved) && found.objectiveOf(moved) > found.objective() - LOSS ? moved : design;
            }
        }
        return design;
    }

    /** A warning if a design still has such a unit, and so keeps a rule only by the letter. */
    Optional<String> warning(Design design) {
        return design.units().stream()
                .filter(unit -> edge(unit).isPresent())
                .findFirst()
                .map(
                        unit -> "At " + space.region().describe(unit)
                                + " the design keeps a rule only by a hair: it stands just beside the value that the rule's condition names. To keep it clear, give the factor a step, or widen the condition.");
    }

    private Optional<double[]> edge(double[] unit) {
        if (space.pieceAt(unit).equals(space)) {
            return Optional.empty();
        }
        double[] scales =
                space.scales(Lagrangian.plain(found.proof().witness().get()).sensitivity(), unit);
        return space.ontoOpenEdge(
                unit, Arrays.stream(scales).map(scale -> UNNOTICED * scale).toArray());
    }
}
