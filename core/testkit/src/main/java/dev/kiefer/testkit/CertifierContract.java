package dev.kiefer.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import dev.kiefer.api.certificate.Certifier;
import dev.kiefer.engine.Certifiers;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.KieferModule;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Settings;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;

/** What every {@link Certifier} must do. The problem has known parameters, and is one for which the certifier gives a bound. */
public abstract class CertifierContract {
    /** The rounding error of an objective. */
    private static final double ROUNDING = 1e-9;

    protected abstract Certifier certifier();

    protected abstract Problem problem();

    private record Claim(double objective, double ceiling) {}

    @Test
    public void neverBoundsBelowADesignThatExists() {
        Queue<Claim> claims = new ConcurrentLinkedQueue<>();
        Certifier subject = certifier();
        Certifier witness = proposal -> {
            subject.bound(proposal).ifPresent(bound -> claims.add(new Claim(proposal.objective(), bound.ceiling())));
            return Optional.empty();
        };
        Kiefer kiefer = Guice.createInjector(Modules.override(new KieferModule())
                        .with(binder -> binder.bind(Certifiers.class).toInstance(installed -> List.of(witness))))
                .getInstance(Kiefer.class);

        // A search that is stopped at once shows the certifier a poor design, and a whole one the optimum.
        kiefer.design(problem(), Settings.defaults().withCancel(() -> true));
        kiefer.design(problem());

        assertThat(claims).as("the bounds that the certifier gave").isNotEmpty();
        double best = claims.stream().mapToDouble(Claim::objective).max().orElseThrow();
        assertThat(claims)
                .as("the bounds, against a design with the objective %s", best)
                .allMatch(claim -> claim.ceiling() >= best - ROUNDING);
    }
}
