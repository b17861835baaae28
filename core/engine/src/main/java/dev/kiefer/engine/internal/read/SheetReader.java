package dev.kiefer.engine.internal.read;

import dev.kiefer.api.Node;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.internal.rules.SheetPlan;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Reads the keys that lay out the run sheet: {@code run-order} and {@code versions}. */
record SheetReader(Context context, UnitShape shape) {

    SheetPlan read(OptionalInt runs, boolean areFree) {
        Node root = context.problem().node();
        return new SheetPlan(
                root.find("run-order").map(this::runOrder).orElse(List.of()),
                root.find("versions").stream()
                        .mapToInt(written -> versions(written, runs, areFree))
                        .findFirst());
    }

    private List<Integer> runOrder(Node written) {
        List<Integer> order = new ArrayList<>();
        for (Node name : written.isScalar() ? List.of(written) : written.items()) {
            int factor = factor(name);
            if (order.contains(factor)) {
                throw name.error(
                        "run-order names " + name + " twice", "Name each factor once, the slowest to change first.");
            }
            if (shape.ordered() && !shape.sharedFactors().contains(factor)) {
                throw name.error(
                        "the order of the runs in a " + shape.name()
                                + " is part of this design, so they cannot be grouped by " + name,
                        "Remove " + name + " from run-order, or make it a whole-plot factor.");
            }
            order.add(factor);
        }
        return List.copyOf(order);
    }

    private int factor(Node name) {
        List<String> factors = context.region().names();
        if (!factors.contains(name.text())
                && List.of("block", "set", "version", "random").contains(name.text())) {
            throw name.error(
                    "run-order takes factors, and " + name + " is not one",
                    "Remove it. A sheet is in random order anyway, with the rows of each block, set and version together.");
        }
        return name.indexIn(factors, "factor");
    }

    private int versions(Node written, OptionalInt runs, boolean areFree) {
        if (!shape.isChoiceSet()) {
            throw written.error(
                    "versions parts choice sets into questionnaires, but the model is not one of choices",
                    "Remove versions, or use type: choice. To part runs into days or batches, use blocks.");
        }
        if (areFree) {
            throw written.error(
                    "versions needs a number of runs, but it is free", "Give runs: the sets of all versions together.");
        }
        int versions = context.constants().count(written, "versions", 1, WorkingStudy.MOST_RUNS);
        if (runs.isPresent() && runs.getAsInt() % versions != 0) {
            int below = runs.getAsInt() / versions * versions;
            throw written.error(
                    runs.getAsInt() + " sets do not make " + versions + " equal versions",
                    "runs counts the sets of all versions together, so make it a multiple of " + versions + ", such as "
                            + (below > 0 ? below + " or " : "") + (below + versions) + ".");
        }
        return versions;
    }
}
