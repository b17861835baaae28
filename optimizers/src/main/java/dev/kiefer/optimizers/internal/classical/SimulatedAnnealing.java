package dev.kiefer.optimizers.internal.classical;

import dev.kiefer.api.Option;
import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.optimizers.internal.exact.FeasibleRounding;
import dev.kiefer.optimizers.internal.exact.ReplicateLimit;
import dev.kiefer.optimizers.internal.support.SupportPoints;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Simulated annealing (Haines, 1987; Woods, 2010): propose a random change to one unit, and accept a loss d with the
 * probability exp(−d/T), while the temperature T falls geometrically.
 */
record SimulatedAnnealing(int iterations) implements Optimizer {
    static final Option<Integer> ITERATIONS = Option.integer("iterations", "the changes to propose")
            .requiring(count -> count > 0, "above zero")
            .orElse("30000");

    /** One of n units holds about 1/n of the objective, so temperatures are these over n. */
    private static final double HOTTEST = 0.1;

    private static final double COLDEST = 1e-5;

    @Override
    public Optional<String> objection(Task task) {
        return Optional.empty();
    }

    @Override
    public Design optimize(Task task) {
        RandomGenerator random = task.workers().random(0);
        ReplicateLimit replication = FeasibleRounding.replication(task, task.start());
        // An approximate design keeps its number of units, so it starts with some to spare.
        Design first = task.units().isPresent()
                ? FeasibleRounding.of(task, task.start(), replication)
                : task.start().mixedWith(task.start(), 0.5).mixedWith(task.start(), 1 / 3.0);
        Evaluation current = task.objective().at(first, FeasibleRounding.smoothing(task));
        Evaluation best = current;
        for (int count = 0;
                count < iterations
                        && best.objective() > Double.NEGATIVE_INFINITY
                        && !task.workers().stopped();
                count++) {
            double done = count / (double) iterations;
            if (count % 500 == 0) {
                task.workers().progress("Annealing", done);
            }
            double temperature =
                    HOTTEST * Math.pow(COLDEST / HOTTEST, done) / task.units().orElse(first.size());
            Design proposal = propose(task, current.design(), replication, random);
            Evaluation trial = proposal.equals(current.design()) ? current : current.at(proposal);
            if (trial.objective() - current.objective()
                    > temperature * Math.log(random.nextDouble(Double.MIN_NORMAL, 1))) {
                current = trial;
                best = current.objective() > best.objective() ? current : best;
            }
        }
        return replication.isLimited() ? best.design() : Consolidation.tidied(task, best.design());
    }

    private static Design propose(Task task, Design design, ReplicateLimit replication, RandomGenerator random) {
        int index = random.nextInt(design.size());
        if (!design.isExact() && random.nextInt(3) == 0) {
            double[] weights = design.weights();
            weights[index] *= Math.exp(random.nextGaussian() * Math.pow(0.01, random.nextDouble()));
            return design.withWeights(weights);
        }
        double[] unit = task.space().canonical(destination(task, design, index, random));
        if (design.isExact()) {
            return replication.usage(design).admits(unit)
                    ? SupportPoints.without(SupportPoints.withRunMoved(design, index, unit), 0)
                    : design;
        }
        List<double[]> units = new ArrayList<>(design.units());
        units.set(index, unit);
        return Design.of(units, design.weights());
    }

    /** Mostly a move along one factor, of any length; sometimes a jump to a candidate or to another unit of the design. */
    private static double[] destination(Task task, Design design, int index, RandomGenerator random) {
        int kind = random.nextInt(8);
        List<double[]> options = kind == 0
                ? task.candidates()
                : kind == 1
                        ? design.units()
                        : task.space()
                                .line(
                                        design.unit(index),
                                        random.nextInt(task.space().dimension()),
                                        17);
        return options.isEmpty() ? task.space().random(random) : options.get(random.nextInt(options.size()));
    }
}
