package dev.kiefer.engine.internal.solve;

import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.certify.Proof;
import java.util.List;

/**
 * A design with its proof.
 *
 * @param sharpened the objective that was solved, made right for the design
 * @param objective its value at the design
 */
public record Solution(Design design, Objective sharpened, double objective, Proof proof, Credit credit) {
    /** The algorithm that found a design, and what it has to say. */
    public record Credit(String algorithm, List<String> notes, boolean claimsOptimum) {}

    /** How far the design may be from the best. */
    public double gap() {
        return proof.ceiling() - objective;
    }

    /** The objective of another design. */
    public double objectiveOf(Design other) {
        return sharpened.sharpenedAt(other).at(other).objective();
    }

    /** This solution with a design that differs from its own by too little to change the objective. */
    public Solution withDesign(Design other) {
        return new Solution(other, sharpened, objective, proof, credit);
    }

    public Solution withProof(Proof other) {
        return new Solution(design, sharpened, objective, other, credit);
    }
}
