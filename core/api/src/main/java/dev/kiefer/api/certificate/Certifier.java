package dev.kiefer.api.certificate;

import java.util.Optional;

/**
 * Proves how good any design for a task can be. Whichever algorithm found a design, the engine asks every certifier about
 * it and takes the lowest bound. If none gives one, it applies the general equivalence theorem.
 *
 * <p>The engine also asks about the designs that it needs along the way, such as the local optima behind a maximin design,
 * so a certifier must be thread-safe, and quick to decline.
 */
public interface Certifier {
    /** A bound that holds for every approximate design of the proposal's task; empty if this certifier knows none. */
    Optional<Bound> bound(Proposal proposal);
}
