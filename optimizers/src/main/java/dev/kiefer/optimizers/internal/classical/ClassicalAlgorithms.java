package dev.kiefer.optimizers.internal.classical;

import dev.kiefer.api.Extension;
import dev.kiefer.api.optimizer.Optimizer;

/** The names and options under which the classical algorithms are installed. */
public final class ClassicalAlgorithms {
    private ClassicalAlgorithms() {}

    public static Extension<Optimizer> wynn() {
        return Extension.of(
                Optimizer.class,
                "wynn",
                "classical: adds weight where the sensitivity is highest",
                options -> new Wynn(options.get(WeightIteration.ITERATIONS)),
                WeightIteration.ITERATIONS);
    }

    public static Extension<Optimizer> multiplicative() {
        return Extension.of(
                Optimizer.class,
                "multiplicative",
                "classical: multiplies each weight by its sensitivity",
                options -> new Multiplicative(options.get(WeightIteration.ITERATIONS)),
                WeightIteration.ITERATIONS);
    }

    public static Extension<Optimizer> exchange() {
        return Extension.of(
                Optimizer.class,
                "exchange",
                "classical: Fedorov's exchange of runs, or of weight",
                options -> new FedorovExchange(
                        options.get(WeightIteration.ITERATIONS), options.get(FedorovExchange.STARTS)),
                WeightIteration.ITERATIONS,
                FedorovExchange.STARTS);
    }

    public static Extension<Optimizer> annealing() {
        return Extension.of(
                Optimizer.class,
                "annealing",
                "classical: simulated annealing",
                options -> new SimulatedAnnealing(options.get(SimulatedAnnealing.ITERATIONS)),
                SimulatedAnnealing.ITERATIONS);
    }
}
