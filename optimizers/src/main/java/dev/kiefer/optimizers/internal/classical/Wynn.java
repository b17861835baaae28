package dev.kiefer.optimizers.internal.classical;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.optimizers.internal.support.ArgMax;

/** Wynn's (1970) algorithm: as if adding one run at a time, give the share 1/(n + 1) to the unit of highest sensitivity. */
final class Wynn extends WeightIteration {
    /** The start counts as this many runs, so that the first steps do not swamp it. */
    private static final int RUNS_AT_START = 5;

    Wynn(int iterations) {
        super(iterations);
    }

    @Override
    Evaluation step(Evaluation current, int count) {
        double[] weights = current.design().weights();
        weights[ArgMax.of(current.supportSensitivities())] += 1.0 / (RUNS_AT_START + count);
        return current.at(current.design().withWeights(weights));
    }
}
