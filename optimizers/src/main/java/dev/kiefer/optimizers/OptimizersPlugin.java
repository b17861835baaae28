package dev.kiefer.optimizers;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Plugin;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.optimizers.internal.theorem.ClosedForms;
import java.util.List;

/** The built-in algorithms. */
public final class OptimizersPlugin implements Plugin {
    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                Extension.of(
                        Optimizer.class,
                        "newton",
                        "approximate designs, by Newton's method on a working set",
                        options -> new Newton()),
                Extension.of(
                        Optimizer.class,
                        "perturbation",
                        "exact designs, by exchanging and perturbing runs",
                        options -> new Perturbation()),
                Extension.of(
                        Optimizer.class,
                        "theorem",
                        "closed forms for first-order logistic, gamma and Poisson models",
                        options -> new ClosedForms()),
                Extension.of(
                        Optimizer.class,
                        "cluster",
                        "the centres of the locally optimal designs for draws from the prior",
                        Cluster::new,
                        Cluster.DRAWS,
                        Cluster.CLUSTERS),
                Extension.of(
                        Optimizer.class,
                        "wynn",
                        "classical: adds weight where the sensitivity is highest",
                        options -> new Wynn(options.get(Stepwise.ITERATIONS)),
                        Stepwise.ITERATIONS),
                Extension.of(
                        Optimizer.class,
                        "multiplicative",
                        "classical: multiplies each weight by its sensitivity",
                        options -> new Multiplicative(options.get(Stepwise.ITERATIONS)),
                        Stepwise.ITERATIONS),
                Extension.of(
                        Optimizer.class,
                        "exchange",
                        "classical: Fedorov's exchange of runs, or of weight",
                        options -> new Fedorov(options.get(Stepwise.ITERATIONS), options.get(Fedorov.STARTS)),
                        Stepwise.ITERATIONS,
                        Fedorov.STARTS),
                Extension.of(
                        Optimizer.class,
                        "annealing",
                        "classical: simulated annealing",
                        options -> new Annealing(options.get(Annealing.ITERATIONS)),
                        Annealing.ITERATIONS));
    }
}
