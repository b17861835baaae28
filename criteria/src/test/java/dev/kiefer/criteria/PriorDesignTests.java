package dev.kiefer.criteria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kiefer.api.InputException;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.ProblemBuilder;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.Spec;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Designs that are best on average over a prior, or over several models. */
class PriorDesignTests {
    private static final Kiefer KIEFER = Kiefer.create();
    private static final ModelSpec LOGISTIC = ModelSpec.of("~ x").family("binomial");

    private static ProblemBuilder line(ModelSpec model) {
        return Problem.builder().range("x", -1, 1).model(model);
    }

    @ParameterizedTest
    @ValueSource(strings = {"D", "A", "E"})
    void aPointPriorGivesTheLocalDesign(String criterion) {
        DesignResult local = KIEFER.design(
                line(LOGISTIC.parameters(1, 4)).criterion(criterion).build());
        ModelSpec twice = LOGISTIC.prior(Spec.of("points").with("values", new double[][] {{1, 4}, {1, 4}}));
        ModelSpec narrow = LOGISTIC.parameter("(Intercept)", Spec.marginal("normal", 1, 0))
                .parameter("x", Spec.marginal("uniform", 4, 4));
        for (ModelSpec model : List.of(twice, narrow)) {
            DesignResult result = KIEFER.design(line(model).criterion(criterion).build());
            assertThat(result.value()).isCloseTo(local.value(), withinPercentage(1e-3));
            assertThat(result.design().weights()).containsExactly(local.design().weights(), within(5e-3));
        }
    }

    @Test
    void theSupportGrowsAsThePriorWidens() {
        int[] sizes = DoubleStream.of(0.5, 3, 8)
                .mapToInt(reach -> KIEFER.design(
                                line(LOGISTIC.parameter("(Intercept)", Spec.marginal("uniform", -reach, reach))
                                                .parameter("x", 10))
                                        .build())
                        .design()
                        .size())
                .toArray();
        assertThat(sizes).startsWith(2).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void aDesignDoesNotFitTheNodesOfAVeryWidePrior() {
        double[] steps = IntStream.rangeClosed(-120, 120)
                .mapToDouble(step -> step / 20.0)
                .toArray();
        Spec dense = Spec.of("points")
                .with(
                        "values",
                        Arrays.stream(steps)
                                .mapToObj(z -> new double[] {12 * z, 30})
                                .toArray(double[][]::new))
                .with(
                        "weights",
                        Arrays.stream(steps).map(z -> Math.exp(-z * z / 2)).toArray());
        DesignResult result = KIEFER.design(line(LOGISTIC.parameter("(Intercept)", Spec.marginal("normal", 0, 12))
                        .parameter("x", 30))
                .build());
        assertThat(result.value())
                .isCloseTo(
                        KIEFER.design(line(LOGISTIC.prior(dense)).build()).value(),
                        within(4 * result.valueError().orElseThrow() + 1e-4));
    }

    /** The mean of log det M for a logistic curve with slope 5 and a normal intercept, by the trapezoid rule. */
    private static double trueValue(Design design) {
        double sum = 0;
        for (int step = -90; step <= 90; step++) {
            double[] moments = new double[3];
            for (int i = 0; i < design.size(); i++) {
                double x = design.unit(i)[0];
                for (int power = 0; power < 3; power++) {
                    moments[power] += design.weight(i) * Math.pow(x, power) / (2 + 2 * Math.cosh(step / 10.0 + 5 * x));
                }
            }
            sum += Math.exp(-step * step / 200.0) * Math.log(moments[0] * moments[2] - moments[1] * moments[1]);
        }
        return sum / 10 / Math.sqrt(2 * Math.PI);
    }

    @Test
    void theErrorCoversTheTrueValueAsOftenAsItShould() {
        Problem problem = line(LOGISTIC.parameter("(Intercept)", Spec.marginal("normal", 0, 1))
                        .parameter("x", 5))
                .integration(Spec.of("latin-hypercube"))
                .build();
        double[] misses = IntStream.range(0, 60)
                .mapToObj(seed -> KIEFER.design(problem, Settings.defaults().withSeed(seed)))
                .mapToDouble(result -> Math.abs(result.value() - trueValue(result.design()))
                        / result.valueError().orElseThrow())
                .toArray();
        // Of 60 results, about 40 should be within one standard error and 56 within two.
        assertThat(Arrays.stream(misses).filter(miss -> miss < 1).count()).isBetween(30L, 50L);
        assertThat(Arrays.stream(misses).filter(miss -> miss < 2).count()).isGreaterThanOrEqualTo(50);
    }

    @Test
    void refusesAPriorThatAllowsImpossibleMeans() {
        ModelSpec model = ModelSpec.of("~ x")
                .family("gamma")
                .link("identity")
                .parameter("(Intercept)", 1)
                .parameter("x", Spec.marginal("uniform", 0, 1.05));
        for (String uncertainty : List.of("average", "maximin")) {
            assertThatThrownBy(() ->
                            KIEFER.design(line(model).uncertainty(uncertainty).build()))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("mean");
        }
    }

    // The variances grow as exp |θ|, which has no mean under a lognormal prior.
    @Test
    void refusesAPriorUnderWhichTheValueHasNoMean() {
        ModelSpec model = LOGISTIC.parameter("(Intercept)", Spec.marginal("lognormal", 0, 1.5))
                .parameter("x", 1);
        assertThatThrownBy(() -> KIEFER.design(line(model).criterion("A").build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("prior");
    }

    // For a line and a parabola, the weight w at each end maximises (log 2w)/2 + (log 4w²(1 − 2w))/3, so w = 7/18.
    @Test
    void balancesModelsOfDifferentSizes() {
        DesignResult result = KIEFER.design(line(ModelSpec.of("~ x").family("normal"))
                .model(ModelSpec.of("~ x + I(x^2)").family("normal"))
                .build());
        double end = 7.0 / 18;
        double[] efficiencies = {Math.sqrt(2 * end), Math.cbrt(27 * end * end * (1 - 2 * end))};
        assertThat(result.design().weights()).containsExactly(new double[] {end, 1 - 2 * end, end}, within(1e-3));
        assertThat(result.findings())
                .anySatisfy(finding -> assertThat(finding.values().values().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray())
                        .containsExactly(efficiencies, within(1e-3)));
    }

    // With the intercept all but known, every run should go where it says most about the slope.
    @Test
    void priorInformationSendsRunsWhereThePriorSaysLeast() {
        ModelSpec model = ModelSpec.of("~ x")
                .family("normal")
                .parameter("(Intercept)", Spec.marginal("normal", 0, 0.1))
                .parameter("x", Spec.marginal("normal", 0, 2));
        DesignResult result = KIEFER.design(Problem.builder()
                .range("x", 0, 1)
                .model(model)
                .runs(4)
                .priorInformation()
                .build());
        assertThat(result.design().units()).containsExactly(new double[] {1});
        assertThat(result.value()).isCloseTo(Math.log((1 + 100.0 / 4) * (1 + 0.25 / 4) - 1), within(1e-9));
    }
}
