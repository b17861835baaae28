package dev.kiefer.engine.internal.simulate;

import dev.kiefer.engine.Alternative;
import dev.kiefer.engine.internal.fit.Estimate;
import dev.kiefer.engine.internal.fit.Inference;
import dev.kiefer.engine.internal.fit.SimulatedExperiment;
import dev.kiefer.engine.internal.fit.Wald;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One simulated experiment, once it has been fitted. It lasts until its replicator makes the next. */
final class Outcome {
    private final SimulatedExperiment.Replicator replicator;
    private final Estimate estimate;
    private final Levels levels;
    private @Nullable Inference inference;

    /** The tests that an experiment's parameters share, unless they have their own. */
    record Levels(double alpha, Wald twoSided, Wald oneSided) {
        static Levels of(double alpha, OptionalInt degreesOfFreedom) {
            return new Levels(alpha, new Wald(alpha, degreesOfFreedom), new Wald(2 * alpha, degreesOfFreedom));
        }

        Wald toward(Alternative alternative) {
            return alternative == Alternative.TWO_SIDED ? twoSided : oneSided;
        }
    }

    Outcome(SimulatedExperiment.Replicator replicator, Estimate estimate, Levels levels) {
        this.replicator = replicator;
        this.estimate = estimate;
        this.levels = levels;
    }

    Estimate estimate() {
        return estimate;
    }

    double alpha() {
        return levels.alpha();
    }

    /** How many standard errors a parameter must be from its null value for Wald's test to reject. */
    double critical(int parameter, Alternative alternative) {
        return estimate.test(parameter, levels.toward(alternative)).critical();
    }

    Inference inference() {
        if (inference == null) {
            inference = replicator.inference(estimate);
        }
        return inference;
    }
}
