package dev.kiefer.integration.audit.oracle;

import java.util.IdentityHashMap;

/** A model at one vector of parameters. It remembers the information of the units that have been in a design. */
final class Information {
    final Model model;
    final double[] theta;

    private final IdentityHashMap<double[][], double[][]> known = new IdentityHashMap<>();

    Information(Model model, double[] theta) {
        this.model = model;
        this.theta = theta;
    }

    double[][] of(double[][] unit) {
        double[][] rows = known.get(unit);
        return rows != null ? rows : model.information(unit, theta);
    }

    /** M = Σ wᵢ M(unitᵢ). */
    Root of(Design design) {
        Root root = new Root(theta.length);
        for (int i = 0; i < design.size(); i++) {
            root.add(
                    design.weights().get(i),
                    known.computeIfAbsent(design.units().get(i), unit -> model.information(unit, theta)));
        }
        return root;
    }

    /** Whether a design is far from singular: in no direction does a spread one know thousands of times as much. */
    boolean isRegular(Design design, Design spread) {
        return of(design).trace(of(spread).rows()) < 3000;
    }
}
