package dev.kiefer.engine.internal.certify;

import dev.kiefer.api.certificate.Bound;
import dev.kiefer.api.certificate.Certifier;
import dev.kiefer.api.certificate.Proposal;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.InvalidAnswer;
import dev.kiefer.engine.internal.study.Named;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A design awaiting its proof, with what its solve has proved so far. It knows the general equivalence theorem. */
public final class Candidate implements Proposal {
    /** No rounding error lifts an objective this far above a ceiling that was checked at its own units. */
    private static final double IMPOSSIBLE = 1e-3;

    /** An exact design this close to the ceiling gains no visible digit from a survey of its own. */
    private static final double NEGLIGIBLE_GAP = 1e-6;

    /** Enough smoothing of a kink to spread the sensitivity over the cases that nearly tie. */
    private static final double SMOOTHING = 1e-3;

    private final Task task;
    private final Design design;
    private final double objective;
    private final UpperBound known;
    private final boolean mayFallShort;
    private @Nullable Proof proof;

    /** A design {@code mayFallShort} of the approximate optimum if it is exact, or its algorithm was not the engine's choice. */
    public Candidate(Task task, Design design, double objective, UpperBound known, boolean mayFallShort) {
        this.task = task;
        this.design = design;
        this.objective = objective;
        this.known = known;
        this.mayFallShort = mayFallShort;
    }

    @Override
    public Task task() {
        return task;
    }

    @Override
    public Design design() {
        return design;
    }

    @Override
    public double objective() {
        return objective;
    }

    @Override
    public Bound surveyed() {
        return byEquivalenceTheorem().bound();
    }

    Proof byEquivalenceTheorem() {
        if (proof == null) {
            proof = provesItself() ? ownProof() : borrowedProof();
            if (objective > proof.ceiling() + IMPOSSIBLE) {
                throw new InvalidAnswer(Criterion.class, null, "gave a value that its own bound rules out");
            }
        }
        return proof;
    }

    /** The proof of a certifier's bound, with the best evaluation at hand to illustrate it. */
    Proof vouchedFor(Named<Certifier> certifier, Bound bound) {
        return new Proof(
                bound, proof == null ? () -> task.objective().at(design) : proof.witness(), Optional.of(certifier));
    }

    /** Where the design's sensitivity is highest. */
    double[] bestAddition() {
        return known.survey(task, design, SMOOTHING).get(0).unit();
    }

    /** Whether the design's own sensitivity is to give the bound, as it does unless another's has already done better. */
    private boolean provesItself() {
        double enough = objective + task.tolerance();
        boolean provedByAnother = known.ceiling() <= enough
                && known.of(design).filter(own -> own.ceiling() <= enough).isEmpty();
        // Under rules it is the sensitivity with their prices that proves, and only the algorithm's own surveys had
        // those.
        return task.objective().isSmooth()
                && !design.isExact()
                && !provedByAnother
                && task.rules().leaveWeightsFree();
    }

    private Proof ownProof() {
        if (known.of(design).isEmpty()) {
            known.survey(task, design, 0);
        }
        // A survey that ran out of time proves nothing, but an earlier one may.
        return known.of(design)
                .filter(own -> Double.isFinite(own.ceiling()))
                .or(known::best)
                .orElseThrow()
                .checkedAt(design.units())
                .proof();
    }

    /** The sensitivity of an exact design, or of one at a kink, proves little, so the best bound of any design is taken. */
    private Proof borrowedProof() {
        if (mayFallShort
                && objective < known.ceiling() - task.tolerance()
                && !task.workers().overdue()) {
            task.approximate();
        }
        Optional<Proof> certified = known.certified();
        if (certified.isPresent()) {
            return certified.get();
        }
        double gap = known.ceiling() - objective;
        boolean rivalsOptimum = design.isExact()
                && task.objective().isSmooth()
                && task.rules().leaveWeightsFree()
                && gap > NEGLIGIBLE_GAP
                && gap < task.tolerance();
        boolean wasCut = Double.isInfinite(known.ceiling()) && !task.workers().overdue();
        if (known.best().isEmpty() || wasCut || rivalsOptimum) {
            known.survey(task, design, SMOOTHING);
        }
        return known.best().orElseThrow().checkedAt(design.units()).proof();
    }
}
