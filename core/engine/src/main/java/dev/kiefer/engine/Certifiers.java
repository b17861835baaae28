package dev.kiefer.engine;

import dev.kiefer.api.certificate.Certifier;
import java.util.List;

/** Chooses the certifiers that a job asks. Bind it over {@link KieferModule} to add your own, or to leave some out. */
@FunctionalInterface
public interface Certifiers {
    /**
     * The certifiers to ask about each design. With none, every bound comes from the general equivalence theorem.
     *
     * @param installed those that plugins provide
     */
    List<Certifier> select(List<Certifier> installed);
}
