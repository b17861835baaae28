package dev.kiefer.optimizers.internal.classical;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.region.Design;
import dev.kiefer.optimizers.internal.support.ArgMax;
import java.util.stream.IntStream;

/** The exchange algorithm for weights (Böhning, 1986): move weight from the least sensitive unit to the most sensitive. */
final class VertexExchange extends WeightIteration {
    VertexExchange(int iterations) {
        super(iterations);
    }

    @Override
    Evaluation step(Evaluation current, int count) {
        Design design = current.design();
        double[] sensitivities = current.supportSensitivities();
        int to = ArgMax.of(sensitivities);
        int from = ArgMax.of(IntStream.range(0, design.size())
                .mapToDouble(i -> design.weight(i) > 0 ? -sensitivities[i] : Double.NEGATIVE_INFINITY)
                .toArray());
        // The objective is concave along the move, so halve the amount for as long as that gains.
        Evaluation best = current;
        for (double amount = design.weight(from); from != to && amount > 1e-14; amount /= 2) {
            double[] weights = design.weights();
            weights[from] -= amount;
            weights[to] += amount;
            Evaluation trial = current.at(design.withWeights(weights));
            if (trial.objective() > best.objective()) {
                best = trial;
            } else if (best.objective() > current.objective()) {
                break;
            }
        }
        return best;
    }
}
