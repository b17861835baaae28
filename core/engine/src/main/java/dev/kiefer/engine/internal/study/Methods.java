package dev.kiefer.engine.internal.study;

import dev.kiefer.api.certificate.Certifier;
import dev.kiefer.api.optimizer.Optimizer;
import java.util.List;
import java.util.Optional;

/**
 * The installed means of finding a design and certifying it.
 *
 * @param algorithm the one algorithm that the problem names or, for {@code auto}, none
 * @param installed every algorithm, with its default options, for {@code auto} to choose from
 */
public record Methods(
        Optional<Named<Optimizer>> algorithm, List<Named<Optimizer>> installed, List<Named<Certifier>> certifiers) {
    /** These, with the choice of algorithm left to {@code auto}. */
    public Methods automatic() {
        return new Methods(Optional.empty(), installed, certifiers);
    }
}
