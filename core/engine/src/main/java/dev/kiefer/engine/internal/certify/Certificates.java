package dev.kiefer.engine.internal.certify;

import dev.kiefer.engine.Certificate;

/** Turns proofs into the certificates that users see. */
public final class Certificates {
    private record Issued(double efficiencyAtLeast, Basis basis) implements Certificate {}

    private Certificates() {}

    /** The certificate of a design with some objective. */
    public static Certificate of(Proof proof, double objective) {
        return issue(
                Math.exp(objective - proof.ceiling()),
                Certificate.Basis.valueOf(proof.bound().basis().name()));
    }

    /** The certificate of a design whose objective exceeds that of a certified one by {@code gain}, often negative. */
    public static Certificate relativeTo(Certificate other, double gain) {
        return issue(Math.exp(gain) * other.efficiencyAtLeast(), other.basis());
    }

    private static Certificate issue(double efficiency, Certificate.Basis basis) {
        return new Issued(efficiency > 0 ? Math.min(1, efficiency) : 0, basis);
    }
}
