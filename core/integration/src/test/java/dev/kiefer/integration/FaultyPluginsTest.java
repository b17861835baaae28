package dev.kiefer.integration;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiefer.api.Extension;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.MatrixCriterion;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Scale;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.criterion.Uncertainty;
import dev.kiefer.api.model.Link;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.PluginException;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.Spec;
import dev.kiefer.testkit.CriterionContract;
import dev.kiefer.testkit.ModelContract;
import dev.kiefer.testkit.OptimizerContract;
import dev.kiefer.testkit.UncertaintyContract;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The engine names a plugin that fails, and the contracts that need an engine catch one that is merely wrong. */
class FaultyPluginsTest {
    private static class Exponential implements Link {
        @Override
        public double predictor(double mean) {
            return Math.log(mean);
        }

        @Override
        public double mean(double predictor) {
            return Math.exp(predictor);
        }

        @Override
        public double slope(double predictor) {
            return Math.exp(predictor);
        }
    }

    /** The objective {@code multiple} log trace M^{@code power}, with its true gradient. */
    private static class TracePower implements MatrixCriterion {
        private final double power;
        private final double multiple;

        TracePower(double power, double multiple) {
            this.power = power;
            this.multiple = multiple;
        }

        @Override
        public Scale scale() {
            return Scale.GAIN;
        }

        @Override
        public double objective(Information information) {
            return multiple * Math.log(trace(information));
        }

        @Override
        public double[][] gradient(Information information) {
            return Matrices.times(multiple * power / trace(information), information.power(power - 1));
        }

        private double trace(Information information) {
            return Matrices.inner(information.power(power), Matrices.identity(information.size()));
        }
    }

    /** The mean is θx, with unit variance. */
    private static class Proportional implements Model {
        @Override
        public List<String> parameters() {
            return List.of("slope");
        }

        @Override
        public void factor(Batch units, double[] parameters, double[][][] factor) {
            Columns.scale(factor[0][0], 1, units.column(0), units.size());
        }

        @Override
        public void predict(Batch units, double[] parameters, Response scale, double[][] out) {
            Columns.scale(out[0], parameters[0], units.column(0), units.size());
        }

        @Override
        public void predictionGradients(Batch units, double[] parameters, Response scale, double[][][] out) {
            Columns.scale(out[0][0], 1, units.column(0), units.size());
        }
    }

    private record Algorithm(Function<Task, Design> search) implements Optimizer {
        @Override
        public Optional<String> objection(Task task) {
            return Optional.empty();
        }

        @Override
        public Design optimize(Task task) {
            return search.apply(task);
        }
    }

    private record PowerMean(double power, double shift) implements Uncertainty {
        @Override
        public boolean averages() {
            return true;
        }

        @Override
        public Scale scale(Criterion criterion) {
            return criterion.scale();
        }

        @Override
        public Objective objective(Setting setting, Criterion criterion, Prior prior) {
            Sample points = prior.points().orElseThrow();
            return Objective.mean(
                    points.vectors().stream()
                            .map(at -> criterion.objective(setting, new double[] {at[0] + shift, at[1]}))
                            .toList(),
                    points.weights(),
                    power);
        }
    }

    private static final Problem MY_LINK = Problem.builder()
            .range("x", -4, 4)
            .model(ModelSpec.of("~ x").family("poisson").link("mine").parameters(0, 1))
            .build();
    private static final Problem MY_CRITERION =
            Problems.curve("logit").criterion("mine").build();
    private static final Problem MY_ALGORITHM =
            Problems.curve("logit").algorithm("mine").build();

    private static <T> Kiefer engineWith(Class<T> kind, T mine) {
        return Problems.with(
                Extension.of(kind, "mine", "under test", options -> mine),
                Extension.of(Optimizer.class, "bystander", "never used", options -> new Algorithm(Task::start)));
    }

    private static void assertNamed(Kiefer kiefer, Problem problem, String... words) {
        assertThatThrownBy(() -> kiefer.design(problem))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll(words)
                .hasMessageNotContaining(" or the ");
    }

    @Test
    void aPluginThatThrowsIsNamed() {
        assertNamed(
                engineWith(Link.class, new Exponential() {
                    @Override
                    public double slope(double predictor) {
                        return List.<Double>of().get(3);
                    }
                }),
                MY_LINK,
                "the link 'mine'",
                "IndexOutOfBounds");
        assertNamed(
                engineWith(Criterion.class, new TracePower(-1, -1) {
                    @Override
                    public double objective(Information information) {
                        throw new NoClassDefFoundError("Absent");
                    }
                }),
                MY_CRITERION,
                "the criterion 'mine'",
                "Absent");
        assertNamed(
                engineWith(Optimizer.class, new Algorithm(task -> Design.uniform(List.of()))),
                MY_ALGORITHM,
                "the algorithm 'mine'");
        assertNamed(
                engineWith(Optimizer.class, new Algorithm(task -> Design.uniform(List.of(new double[] {9})))),
                MY_ALGORITHM,
                "the algorithm 'mine'",
                "outside the region");
        assertNamed(engineWith(Link.class, null), MY_LINK, "the link 'mine'", "returned null");
    }

    @Test
    void aPluginThatReturnsNaNIsNamed() {
        assertNamed(
                engineWith(Link.class, new Exponential() {
                    @Override
                    public double slope(double predictor) {
                        return predictor > 3 ? Double.NaN : super.slope(predictor);
                    }
                }),
                MY_LINK,
                "the link 'mine'",
                "returned NaN");
        assertNamed(
                engineWith(Link.class, new Exponential() {
                    @Override
                    public double mean(double predictor) {
                        return Double.NaN;
                    }
                }),
                MY_LINK,
                "the link 'mine'",
                "returned NaN");
        assertNamed(
                engineWith(Criterion.class, new TracePower(-1, Double.NaN)),
                MY_CRITERION,
                "the criterion 'mine'",
                "returned NaN");
    }

    @Test
    void theCallersOwnListenerIsNotTakenForAPlugin() {
        Settings failing = Settings.defaults().withCancel(() -> {
            throw new IllegalStateException("mine");
        });
        assertThatThrownBy(() -> engineWith(Link.class, new Exponential()).design(MY_LINK, failing))
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void criterionContractCatchesMistakes() {
        Function<Criterion, CriterionContract> contract = criterion -> new CriterionContract() {
            @Override
            protected Problem problem() {
                return MY_CRITERION;
            }

            @Override
            protected Kiefer engine() {
                return engineWith(Criterion.class, criterion);
            }
        };
        Criterion sound = new TracePower(-1, -1);
        Criterion wrongGradient = new TracePower(-1, -1) {
            @Override
            public double[][] gradient(Information information) {
                return Matrices.times(0.5, information.inverse());
            }
        };
        assertCaught(contract, CriterionContract::gradientByTheMatrixMatchesFiniteDifferences, sound, wrongGradient);
        assertCaught(contract, CriterionContract::sensitivityMatchesFiniteDifferences, sound, wrongGradient);
        assertCaught(contract, CriterionContract::functionOfTheMatrixIsHomogeneous, sound, new TracePower(-1, -2));
        assertCaught(contract, CriterionContract::sensitivityHasMeanOne, sound, new TracePower(-1, -2));
        assertCaught(contract, CriterionContract::isConcave, sound, new TracePower(4, 0.25));
        assertCaught(contract, CriterionContract::sensitivityBoundsEveryOtherDesign, sound, new TracePower(4, 0.25));
    }

    @Test
    void modelContractCatchesMistakes() {
        Function<Model, ModelContract> contract = model -> new ModelContract() {
            @Override
            protected Problem problem() {
                return Problem.builder()
                        .range("x", 0, 1)
                        .model(ModelSpec.of(Spec.of("mine")).parameters(2))
                        .build();
            }

            @Override
            protected Kiefer engine() {
                return engineWith(Model.class, model);
            }
        };
        assertCaught(contract, ModelContract::lanesAreIndependent, new Proportional(), new Proportional() {
            @Override
            public void factor(Batch units, double[] parameters, double[][][] factor) {
                Columns.addScaled(factor[0][0], 1, units.column(0), units.size());
            }
        });
        assertCaught(contract, ModelContract::factorAcrossMatchesFactor, new Proportional(), new Proportional() {
            @Override
            public void factorAcross(double[] unit, Batch draws, double[][][] factor) {
                Arrays.fill(factor[0][0], 1);
            }
        });
        assertCaught(
                contract,
                ModelContract::predictionGradientsMatchFiniteDifferences,
                new Proportional(),
                new Proportional() {
                    @Override
                    public void predict(Batch units, double[] parameters, Response scale, double[][] out) {
                        Arrays.fill(out[0], parameters[0]);
                    }
                });
    }

    @Test
    void optimizerContractCatchesMistakes() {
        Function<Optimizer, OptimizerContract> contract = optimizer -> new OptimizerContract() {
            @Override
            protected Problem problem() {
                return MY_ALGORITHM.withRuns(2);
            }

            @Override
            protected Kiefer engine() {
                return engineWith(Optimizer.class, optimizer);
            }

            @Override
            protected double promisedEfficiency() {
                return 0.99;
            }
        };
        Optimizer sound = new Algorithm(task -> Design.tally(task.approximate().units()));
        AtomicInteger calls = new AtomicInteger();
        Optimizer forgetful = new Algorithm(task ->
                Design.tally(List.of(new double[] {-1}, new double[] {1.0 / calls.incrementAndGet()})));
        assertCaught(contract, OptimizerContract::reachesThePromisedEfficiency, sound, forgetful);
        assertCaught(contract, OptimizerContract::givesTheSameDesignOnAnyNumberOfThreads, sound, forgetful);
    }

    @Test
    void uncertaintyContractCatchesMistakes() {
        ModelSpec model = ModelSpec.of("~ x")
                .family("binomial")
                .prior(Spec.of("points").with("values", new double[][] {{2, 1}, {-2, 1}}));
        Function<Uncertainty, UncertaintyContract> contract = uncertainty -> new UncertaintyContract() {
            @Override
            protected Problem problem() {
                return Problem.builder()
                        .range("x", -4, 4)
                        .model(model)
                        .uncertainty("mine")
                        .build();
            }

            @Override
            protected Kiefer engine() {
                return engineWith(Uncertainty.class, uncertainty);
            }
        };
        assertCaught(contract, UncertaintyContract::isConcave, new PowerMean(-2, 0), new PowerMean(50, 0));
        assertCaught(
                contract,
                UncertaintyContract::onePointGivesTheLocalCriterion,
                new PowerMean(-2, 0),
                new PowerMean(-2, 1));
    }

    private static <T, C> void assertCaught(Function<T, C> contract, Consumer<C> check, T sound, T wrong) {
        check.accept(contract.apply(sound));
        assertThatThrownBy(() -> check.accept(contract.apply(wrong))).isInstanceOf(AssertionError.class);
    }
}
