package dev.kiefer.engine.internal.objective;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.region.Design;
import java.util.List;
import java.util.Optional;

/** The objective of new units together with those already made, which hold a fixed share of the weight. */
public record AugmentedObjective(Objective whole, Design made, double share) implements Objective {
    @Override
    public Evaluation at(Design design, double smoothing) {
        return MixedEvaluation.of(design, made, share, 0, mixed -> whole.at(mixed, smoothing));
    }

    @Override
    public boolean isSmooth() {
        return whole.isSmooth();
    }

    @Override
    public double cost() {
        return whole.cost();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // An objective that needs no sharpening returns itself.
    public Objective sharpenedAt(Design design) {
        Objective sharper = whole.sharpenedAt(design.mixedWith(made, share));
        return sharper == whole ? this : new AugmentedObjective(sharper, made, share);
    }

    @Override
    public Optional<Objective> guide() {
        return whole.guide().map(guide -> new AugmentedObjective(guide, made, share));
    }

    @Override
    public List<Finding> findings(Design design) {
        return whole.findings(design.mixedWith(made, share));
    }
}
