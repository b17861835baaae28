package dev.kiefer.optimizers.internal.classical;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * The multiplicative algorithm (Silvey, Titterington and Torsney, 1978): w ← w s(x)ᵟ, from equal weights on many
 * candidates. The power δ = 1 always gains for D; for other criteria it is halved until the step gains.
 */
final class Multiplicative extends WeightIteration {
    private static final int MOST_CANDIDATES = 2000;

    Multiplicative(int iterations) {
        super(iterations);
    }

    @Override
    Design first(Task task) {
        List<double[]> units = new ArrayList<>(task.candidates());
        Collections.shuffle(units, new Random(task.workers().random(0).nextLong()));
        return task.start().mixedWith(Design.uniform(units.subList(0, Math.min(units.size(), MOST_CANDIDATES))), 0.9);
    }

    // A product never leaves zero, so a new unit must come with some weight.
    @Override
    double welcome(double excess) {
        return Math.min(0.1, excess / 10);
    }

    @Override
    Evaluation step(Evaluation current, int count) {
        double[] sensitivities = current.supportSensitivities();
        for (double power = 1; power > 1e-6; power /= 2) {
            double[] weights = current.design().weights();
            double promise = 0;
            for (int i = 0; i < weights.length; i++) {
                double factor = Math.pow(Math.max(0, sensitivities[i]), power);
                promise += weights[i] * (factor - 1) * (sensitivities[i] - 1);
                weights[i] *= factor;
            }
            Evaluation next = current.at(current.design().withWeights(weights));
            if (next.objective() >= current.objective() + 0.1 * Math.log1p(promise) - 1e-14) {
                return next;
            }
        }
        return current;
    }
}
