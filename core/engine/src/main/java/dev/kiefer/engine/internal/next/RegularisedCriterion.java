package dev.kiefer.engine.internal.next;

import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Scale;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.region.Design;
import java.util.List;

/**
 * A criterion that would let a design collapse onto too few points, with a little of {@link LogDeterminant} mixed in. A sequence
 * of collapsed designs stops learning the other parameters, and may then settle on the wrong target.
 */
record RegularisedCriterion(Criterion own) implements Criterion {
    private static final double SHARE = 0.2;

    @Override
    public Scale scale() {
        return own.scale();
    }

    @Override
    public Objective objective(Setting setting, double[] parameters) {
        return Objective.mean(
                List.of(own.objective(setting, parameters), new LogDeterminant().objective(setting, parameters)),
                new double[] {1 - SHARE, SHARE},
                0);
    }

    @Override
    public List<Finding> findings(Setting setting, double[] parameters, Design design) {
        return own.findings(setting, parameters, design);
    }

    @Override
    public boolean needsParameters() {
        return own.needsParameters();
    }

    @Override
    public boolean isCostly() {
        return own.isCostly();
    }
}
