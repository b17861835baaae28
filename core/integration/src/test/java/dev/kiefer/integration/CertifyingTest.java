package dev.kiefer.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.Extension;
import dev.kiefer.api.certificate.Bound;
import dev.kiefer.api.certificate.Certifier;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.PluginException;
import dev.kiefer.engine.Problem;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What a plugin claims about a design is checked. */
class CertifyingTest {
    private static final Problem CURVE =
            Problems.curve("logit").algorithm("ends").build();
    private static final DesignResult OPTIMUM =
            Problems.KIEFER.design(Problems.curve("logit").build());

    /** Puts half the weight at each end of the range, which is far from optimal, and calls that proven. */
    private static final class Ends implements Optimizer {
        @Override
        public Optional<String> objection(Task task) {
            return Optional.empty();
        }

        @Override
        public Design optimize(Task task) {
            return Design.tally(List.of(new double[] {-4}, new double[] {4})).withWeights(new double[] {0.5, 0.5});
        }

        @Override
        @SuppressWarnings("deprecation")
        public boolean isProven(Task task) {
            return true;
        }
    }

    private static Kiefer with(Certifier certifier) {
        return Problems.with(
                Extension.of(Optimizer.class, "ends", "under test", options -> new Ends()),
                Extension.of(Certifier.class, "mine", "under test", options -> certifier));
    }

    @Test
    void anAlgorithmThatClaimsAProofGetsOnlyTheBoundThatItsDesignEarns() {
        DesignResult result = with(proposal -> Optional.empty()).design(CURVE);
        double efficiency = Math.exp((result.value() - OPTIMUM.value()) / 2);

        assertThat(efficiency).isLessThan(0.5);
        assertThat(result.certificate().efficiencyAtLeast()).isPositive().isLessThanOrEqualTo(efficiency);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("claims that its design is optimal"));
    }

    @Test
    void aCertifierThatVouchesForAPoorDesignIsNamed() {
        Kiefer kiefer = with(proposal -> Optional.of(new Bound(proposal.objective(), Bound.Basis.THEOREM)));

        assertThatThrownBy(() -> kiefer.design(CURVE))
                .isInstanceOf(PluginException.class)
                .hasMessageContaining("the certifier 'mine'");
    }

    @Test
    void aCertifierThatKnowsTheOptimumGivesTheTrueEfficiency() {
        DesignResult result = with(proposal -> Optional.of(new Bound(OPTIMUM.value() / 2 + 1e-9, Bound.Basis.THEOREM)))
                .design(CURVE);

        assertThat(result.certificate().efficiencyAtLeast())
                .isCloseTo(Math.exp((result.value() - OPTIMUM.value()) / 2), within(1e-6));
        assertThat(result.plugins()).containsKey("certifier mine");
    }
}
