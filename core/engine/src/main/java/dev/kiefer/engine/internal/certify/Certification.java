package dev.kiefer.engine.internal.certify;

import dev.kiefer.api.certificate.Bound;
import dev.kiefer.api.certificate.Certifier;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.InvalidAnswer;
import dev.kiefer.engine.internal.study.Named;
import java.util.List;

/** The stage that bounds a design: by the certifier that proves most, or else by the general equivalence theorem. */
public record Certification(List<Named<Certifier>> certifiers) {
    /** How far rounding may lift an objective above a true ceiling. */
    private static final double ROUNDING = 1e-9;

    /** The shares of weight, halving from one half, that are moved to the best addition in search of a counterexample. */
    private static final int TRIAL_STEPS = 12;

    public Proof certify(Candidate candidate) {
        Proof lowest = null;
        for (Named<Certifier> certifier : certifiers) {
            Bound bound = certifier.value().bound(candidate).orElse(null);
            if (bound != null && (lowest == null || bound.ceiling() < lowest.ceiling())) {
                requireUnrefuted(certifier, bound, candidate);
                lowest = candidate.vouchedFor(certifier, bound);
            }
        }
        if (lowest != null && candidate.task().rules().leaveWeightsFree()) {
            return lowest;
        }
        // A certifier that takes no notice of the rules gives a true bound, but perhaps a loose one.
        Proof general = candidate.byEquivalenceTheorem();
        return lowest == null || general.ceiling() < lowest.ceiling() ? general : lowest;
    }

    private static void requireUnrefuted(Named<Certifier> certifier, Bound bound, Candidate candidate) {
        double reached = certifier.outside() ? oneStepOn(candidate) : candidate.objective();
        if (!(reached <= bound.ceiling() + ROUNDING)) {
            throw new InvalidAnswer(
                    Certifier.class,
                    certifier.name(),
                    "returned the ceiling " + bound.ceiling() + ", but a design has the objective " + reached);
        }
    }

    /** The objective after one vertex direction step, which improves any design that a smooth objective does not favour. */
    private static double oneStepOn(Candidate candidate) {
        Design vertex = Design.of(List.of(candidate.bestAddition()), new double[] {1});
        double best = candidate.objective();
        for (int step = 1; step <= TRIAL_STEPS; step++) {
            Design trial = candidate.design().mixedWith(vertex, Math.scalb(1.0, -step));
            double objective =
                    candidate.task().objective().sharpenedAt(trial).at(trial).objective();
            best = objective > best && candidate.task().rules().holdFor(trial) ? objective : best;
        }
        return best;
    }
}
