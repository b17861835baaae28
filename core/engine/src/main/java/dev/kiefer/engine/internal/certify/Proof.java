package dev.kiefer.engine.internal.certify;

import dev.kiefer.api.certificate.Bound;
import dev.kiefer.api.certificate.Certifier;
import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.engine.internal.study.Named;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * That no design's objective exceeds a bound.
 *
 * @param witness the evaluation whose sensitivity establishes or illustrates the bound
 * @param certifier the one that gave the bound, unless it comes from the equivalence theorem
 */
public record Proof(Bound bound, Supplier<Evaluation> witness, Optional<Named<Certifier>> certifier) {
    public double ceiling() {
        return bound.ceiling();
    }

    /** This proof with its ceiling raised by what a sample of the prior may have missed. */
    public Proof loosenedBy(double drift) {
        return withCeiling(ceiling() + drift);
    }

    /** The proof for a design with some objective, given how far it fell below the ceiling on an independent sample. */
    public Proof audited(double objective, double auditedObjective, Proof audit) {
        return withCeiling(objective + audit.ceiling() - auditedObjective);
    }

    private Proof withCeiling(double ceiling) {
        return new Proof(new Bound(ceiling, bound.basis()), witness, certifier);
    }
}
