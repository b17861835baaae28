package dev.kiefer.optimizers;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Plugin;
import dev.kiefer.api.certificate.Certifier;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.optimizers.internal.approximate.Newton;
import dev.kiefer.optimizers.internal.classical.ClassicalAlgorithms;
import dev.kiefer.optimizers.internal.cluster.ClusterDesign;
import dev.kiefer.optimizers.internal.exact.IteratedLocalSearch;
import dev.kiefer.optimizers.internal.restriction.FewSettings;
import dev.kiefer.optimizers.internal.restriction.Spacing;
import dev.kiefer.optimizers.internal.standard.BoxBehnken;
import dev.kiefer.optimizers.internal.standard.CentralComposite;
import dev.kiefer.optimizers.internal.standard.Factorial;
import dev.kiefer.optimizers.internal.theorem.ClosedFormCertifier;
import dev.kiefer.optimizers.internal.theorem.ClosedForms;
import java.util.List;

/** The built-in ways to a design: the algorithms, the restrictions that they keep, and the standard designs that they are compared with. */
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
                        options -> new IteratedLocalSearch()),
                Extension.of(
                        Optimizer.class,
                        "theorem",
                        "closed forms for first-order logistic, gamma and Poisson models",
                        options -> new ClosedForms()),
                Extension.of(
                        Certifier.class,
                        "theorem",
                        "proves the closed forms optimal",
                        options -> new ClosedFormCertifier()),
                ClusterDesign.extension(),
                ClassicalAlgorithms.wynn(),
                ClassicalAlgorithms.multiplicative(),
                ClassicalAlgorithms.exchange(),
                ClassicalAlgorithms.annealing(),
                Spacing.extension(),
                FewSettings.extension(),
                Factorial.extension(),
                CentralComposite.extension(),
                BoxBehnken.extension());
    }
}
