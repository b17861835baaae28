package dev.kiefer.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Link;
import dev.kiefer.api.prior.Integration;
import dev.kiefer.api.prior.Marginal;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

/** Each contract passes a sound plugin, and fails the same plugin with one mistake in it. */
class WrongPluginsTest {
    private static class Logistic implements Link {
        @Override
        public double predictor(double mean) {
            return Math.log(mean / (1 - mean));
        }

        @Override
        public double mean(double predictor) {
            return 1 / (1 + Math.exp(-predictor));
        }

        @Override
        public double slope(double predictor) {
            return mean(predictor) * mean(-predictor);
        }
    }

    private static class Exponential implements Family, Marginal {
        @Override
        public String defaultLink() {
            return "log";
        }

        @Override
        public double lowestMean() {
            return 0;
        }

        @Override
        public double highestMean() {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public double variance(double mean) {
            return mean * mean;
        }

        @Override
        public double deviance(double response, double mean) {
            return 2 * (response / mean - 1 - Math.log(response / mean));
        }

        @Override
        public double draw(double mean, RandomGenerator random) {
            return mean * random.nextExponential();
        }

        @Override
        public double quantile(double probability) {
            return -Math.log1p(-probability);
        }

        @Override
        public double mean() {
            return 1;
        }

        @Override
        public double variance() {
            return 1;
        }
    }

    private static class Doubled implements Prior {
        @Override
        public List<Marginal> sources() {
            return List.of(new Exponential());
        }

        @Override
        public double[] parameters(double[] values) {
            return new double[] {values[0], 2 * values[0]};
        }

        @Override
        public double[] mean() {
            return new double[] {1, 2};
        }

        @Override
        public double[][] covariance() {
            return new double[][] {{1, 2}, {2, 4}};
        }
    }

    private static class MonteCarlo implements Integration {
        @Override
        public Sample rule(Prior prior, int size, RandomGenerator random) {
            return draws(prior, size, random);
        }
    }

    @Test
    void link() {
        Function<Link, LinkContract> contract = link -> new LinkContract() {
            @Override
            protected Link link() {
                return link;
            }
        };
        Mistakes<Link, LinkContract> mistakes = new Mistakes<>(new Logistic(), contract);
        mistakes.assertCaught(LinkContract::meanInvertsThePredictor, new Logistic() {
            @Override
            public double predictor(double mean) {
                return Math.log(mean);
            }
        });
        mistakes.assertCaught(LinkContract::slopeMatchesFiniteDifferences, new Logistic() {
            @Override
            public double slope(double predictor) {
                return 1.001 * super.slope(predictor);
            }
        });
        mistakes.assertCaught(LinkContract::meanIsStrictlyMonotone, new Logistic() {
            @Override
            public double slope(double predictor) {
                return predictor;
            }
        });
        mistakes.assertCaught(LinkContract::logarithmicFormsMatchThePlainOnes, new Logistic() {
            @Override
            public double logComplement(double predictor) {
                return logMean(predictor);
            }
        });
        mistakes.assertCaught(LinkContract::tailsAreNeverNaN, new Logistic() {
            @Override
            public double mean(double predictor) {
                return Math.exp(predictor) / (1 + Math.exp(predictor));
            }
        });
    }

    @Test
    void family() {
        Function<Family, FamilyContract> contract = family -> new FamilyContract() {
            @Override
            protected Family family() {
                return family;
            }
        };
        Mistakes<Family, FamilyContract> mistakes = new Mistakes<>(new Exponential(), contract);
        mistakes.assertCaught(FamilyContract::varianceAndDispersionArePositive, new Exponential() {
            @Override
            public double dispersion() {
                return 0;
            }
        });
        mistakes.assertCaught(FamilyContract::logVarianceMatchesTheVariance, new Exponential() {
            @Override
            public double logVariance(Link link, double predictor) {
                return link.logMean(predictor);
            }
        });
        mistakes.assertCaught(FamilyContract::devianceIntegratesTheVariance, new Exponential() {
            @Override
            public double deviance(double response, double mean) {
                return super.deviance(response, mean) / 2;
            }
        });
        mistakes.assertCaught(FamilyContract::drawsHaveTheMeanAndTheVariance, new Exponential() {
            @Override
            public double draw(double mean, RandomGenerator random) {
                return random.nextDouble(2 * mean);
            }
        });
        mistakes.assertCaught(FamilyContract::acceptsItsOwnDrawsAndRefusesImpossibleResponses, new Exponential() {
            @Override
            public Optional<String> objection(double response) {
                return Optional.empty();
            }
        });
    }

    @Test
    void marginal() {
        Function<Marginal, MarginalContract> contract = marginal -> new MarginalContract() {
            @Override
            protected Marginal marginal() {
                return marginal;
            }
        };
        Mistakes<Marginal, MarginalContract> mistakes = new Mistakes<>(new Exponential(), contract);
        mistakes.assertCaught(MarginalContract::quantilesRiseFromEndToEnd, new Exponential() {
            @Override
            public double quantile(double probability) {
                return -Math.log(probability);
            }
        });
        mistakes.assertCaught(MarginalContract::meanAndVarianceMatchTheQuantiles, new Exponential() {
            @Override
            public double mean() {
                return quantile(0.5);
            }
        });
    }

    @Test
    void prior() {
        Function<Prior, PriorContract> contract = prior -> new PriorContract() {
            @Override
            protected Prior prior() {
                return prior;
            }
        };
        Mistakes<Prior, PriorContract> mistakes = new Mistakes<>(new Doubled(), contract);
        mistakes.assertCaught(PriorContract::isEitherOnPointsOrContinuous, new Doubled() {
            @Override
            public List<Marginal> sources() {
                return List.of();
            }
        });
        mistakes.assertCaught(PriorContract::drawsHaveTheMeanAndTheCovariance, new Doubled() {
            @Override
            public double[][] covariance() {
                return new double[][] {{1, 0}, {0, 4}};
            }
        });
        mistakes.assertCaught(PriorContract::sourcesOrPointsHaveTheMeanAndTheCovariance, new Doubled() {
            @Override
            public double[] parameters(double[] values) {
                return new double[] {values[0], values[0]};
            }
        });
        mistakes.assertCaught(PriorContract::drawsFollowFromTheSeedAndAreTheCallersToChange, new Doubled() {
            private final RandomGenerator own = new SplittableRandom(1);

            @Override
            public double[] draw(RandomGenerator random) {
                return super.draw(own);
            }
        });
    }

    @Test
    void integration() {
        Function<Integration, IntegrationContract> contract = integration -> new IntegrationContract() {
            @Override
            protected Integration integration() {
                return integration;
            }
        };
        Mistakes<Integration, IntegrationContract> mistakes = new Mistakes<>(new MonteCarlo(), contract);
        mistakes.assertCaught(
                IntegrationContract::ruleIntegratesASmoothFunction,
                (prior, size, random) -> Sample.uniform(
                        List.of(prior.parameters(new double[prior.sources().size()]))));
        mistakes.assertCaught(IntegrationContract::ruleKeepsToItsSizeAndItsSeed, new MonteCarlo() {
            @Override
            public boolean isFixedSize() {
                return true;
            }
        });
        mistakes.assertCaught(IntegrationContract::drawsAreEquallyWeightedRandomAndUnbiased, new MonteCarlo() {
            @Override
            public Sample draws(Prior prior, int size, RandomGenerator random) {
                return super.draws(prior, size, new SplittableRandom(1));
            }
        });
    }

    private record Mistakes<T, C>(T sound, Function<T, C> contract) {
        void assertCaught(Consumer<C> check, T wrong) {
            check.accept(contract.apply(sound));
            assertThatThrownBy(() -> check.accept(contract.apply(wrong))).isInstanceOf(AssertionError.class);
        }
    }
}
