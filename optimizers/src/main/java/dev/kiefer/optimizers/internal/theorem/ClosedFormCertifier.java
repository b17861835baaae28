package dev.kiefer.optimizers.internal.theorem;

import dev.kiefer.api.certificate.Bound;
import dev.kiefer.api.certificate.Certifier;
import dev.kiefer.api.certificate.Proposal;
import dev.kiefer.api.region.Design;
import java.util.Arrays;
import java.util.Optional;

/** The certifier {@code theorem}: it vouches for a design that is the very one that a theorem proves optimal. */
public final class ClosedFormCertifier implements Certifier {
    @Override
    public Optional<Bound> bound(Proposal proposal) {
        Design design = proposal.design();
        return !design.isExact()
                        && ClosedForms.approximate(proposal.task()) instanceof Outcome.Solved solved
                        && solved.notes().isEmpty()
                        && Arrays.equals(solved.design().weights(), design.weights())
                        && Arrays.deepEquals(
                                solved.design().units().toArray(),
                                design.units().toArray())
                ? Optional.of(new Bound(proposal.objective(), Bound.Basis.THEOREM))
                : Optional.empty();
    }
}
