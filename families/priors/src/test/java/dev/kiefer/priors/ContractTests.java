package dev.kiefer.priors;

import dev.kiefer.api.prior.Integration;
import dev.kiefer.api.prior.Marginal;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.engine.MemoryTable;
import dev.kiefer.testkit.IntegrationContract;
import dev.kiefer.testkit.MarginalContract;
import dev.kiefer.testkit.PriorContract;
import java.util.Map;
import org.junit.jupiter.api.Nested;

class ContractTests {
    @Nested
    class UniformMarginal extends MarginalContract {
        @Override
        protected Marginal marginal() {
            return Written.marginal("uniform", -1, 3);
        }
    }

    @Nested
    class NormalMarginal extends MarginalContract {
        @Override
        protected Marginal marginal() {
            return Written.marginal("normal", 2, 0.5);
        }
    }

    @Nested
    class LognormalMarginal extends MarginalContract {
        @Override
        protected Marginal marginal() {
            return Written.marginal("lognormal", 0.3, 0.6);
        }
    }

    @Nested
    class TruncatedMarginal extends MarginalContract {
        @Override
        protected Marginal marginal() {
            return Written.marginal("truncated-normal", 1, 2, 0, 7);
        }
    }

    @Nested
    class TailMarginal extends MarginalContract {
        @Override
        protected Marginal marginal() {
            return Written.marginal("truncated-normal", 0, 1, 20, Double.POSITIVE_INFINITY);
        }
    }

    @Nested
    class NormalPrior extends PriorContract {
        @Override
        protected Prior prior() {
            return Written.prior(
                    "normal", Map.of("mean", Written.list(1, 2), "covariance", Written.rows(new double[][] {
                        {4, -1}, {-1, 0.5}
                    })));
        }
    }

    @Nested
    class DrawsPrior extends PriorContract {
        @Override
        protected Prior prior() {
            return Written.draws(
                    MemoryTable.named("t").with("a", 0, 4, 1).with("b", 1, 2, 7).with("weight", 1, 2, 3));
        }
    }

    @Nested
    class Automatic extends IntegrationContract {
        @Override
        protected Integration integration() {
            return new AutomaticRule();
        }

        @Override
        protected double tolerance() {
            return 1e-12;
        }
    }

    @Nested
    class Sobol extends IntegrationContract {
        @Override
        protected Integration integration() {
            return new ScrambledSobol();
        }

        @Override
        protected double tolerance() {
            return 1e-3;
        }
    }

    @Nested
    class Latin extends IntegrationContract {
        @Override
        protected Integration integration() {
            return new LatinHypercube(20);
        }
    }
}
