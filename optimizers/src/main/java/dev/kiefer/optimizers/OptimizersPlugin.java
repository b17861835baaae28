package dev.kiefer.optimizers;

import dev.kiefer.api.Extension;
import java.util.List;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.Plugin;

/** The built-in algorithms. */
public final class OptimizersPlugin implements Plugin {
    @Override
    public int apiVersion() { return API_VERSION; }

    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                Extension.of(Optimizer.class, "newton", "approximate designs, by Newton's method on a working set", options -> new Newton()),
                Extension.of(Optimizer.class, "perturbation", "exact designs, by exchanging and perturbing runs", options -> new Perturbation()));
    }
}
