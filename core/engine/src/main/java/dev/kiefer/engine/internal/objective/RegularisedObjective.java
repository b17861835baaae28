package dev.kiefer.engine.internal.objective;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.region.Design;
import java.util.List;
import java.util.Optional;

/**
 * An objective whose optimum may be singular. Smoothing mixes that share of a spread design into every design, which
 * makes M invertible and picks the generalized inverse that the certificate needs. The true objective is the limit as the
 * share goes to zero; a design that cannot estimate the target has none.
 */
public record RegularisedObjective(Objective plain, Design spread) implements Objective {
    /** The share that stands in for the limit, and so the relative error of the true objective. */
    public static final double LIMIT = 1e-9;

    public static final double NEARER_LIMIT = LIMIT / 100;

    /** The limit does not exist if the nearer share lowers the objective by more than this. */
    public static final double SETTLED = 1e-3;

    @Override
    public Evaluation at(Design design, double smoothing) {
        Evaluation evaluation = at(design, smoothing > 0 ? Math.min(smoothing, 0.5) : LIMIT, smoothing);
        boolean settled = smoothing > 0
                || evaluation.objective() - at(design, NEARER_LIMIT, 0).objective() < SETTLED;
        return settled ? evaluation : Evaluation.singular(design);
    }

    // The plain sensitivity at the mixed design bounds the plain optimum, and is at most ours / (1 − share).
    private Evaluation at(Design design, double share, double smoothing) {
        return MixedEvaluation.of(design, spread, share, -Math.log1p(-share), mixed -> plain.at(mixed, smoothing));
    }

    @Override
    public boolean isSmooth() {
        return false;
    }

    @Override
    public double cost() {
        return plain.cost();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // An objective that needs no sharpening returns itself.
    public Objective sharpenedAt(Design design) {
        Objective sharper = plain.sharpenedAt(design.mixedWith(spread, LIMIT));
        return sharper == plain ? this : new RegularisedObjective(sharper, spread);
    }

    @Override
    public Optional<Objective> guide() {
        return plain.guide().map(guide -> new RegularisedObjective(guide, spread));
    }

    @Override
    public List<Finding> findings(Design design) {
        return plain.findings(design.mixedWith(spread, LIMIT));
    }
}
