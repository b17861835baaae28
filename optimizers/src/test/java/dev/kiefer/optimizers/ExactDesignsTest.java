package dev.kiefer.optimizers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.InputException;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.MemoryTable;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.ProblemBuilder;
import dev.kiefer.engine.Settings;
import java.time.Duration;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactDesignsTest {
    private static final Kiefer KIEFER = Kiefer.create();

    private static ProblemBuilder twoLevelFactors(int count) {
        ProblemBuilder problem = Problem.builder().model(ModelSpec.of("~ ."));
        IntStream.range(0, count).forEach(j -> problem.levels("x" + j, -1, 1));
        return problem;
    }

    private static double[] runs(Design design) {
        return IntStream.range(0, design.size())
                .boxed()
                .flatMapToDouble(
                        i -> DoubleStream.generate(() -> design.unit(i)[0]).limit(design.count(i)))
                .toArray();
    }

    /** The largest determinants of square matrices of ±1 (Hadamard's problem). */
    @ParameterizedTest
    @CsvSource({"5, 48", "6, 160", "7, 576", "9, 14336", "12, 2985984"})
    void reachesTheLargestDeterminant(int order, double determinant) {
        DesignResult result =
                KIEFER.design(twoLevelFactors(order - 1).runs(order).build());
        assertThat(result.value()).isCloseTo(2 * Math.log(determinant) - order * Math.log(order), within(1e-9));
        assertThat(result.certificate().efficiencyAtLeast()).isCloseTo(Math.exp(result.value() / order), within(1e-6));
    }

    /** Box and Draper (1971): the best six runs for a quadratic on the square are off every grid. */
    @Test
    void polishesContinuousFactors() {
        DesignResult result = KIEFER.design(Problem.builder()
                .range("x", -1, 1)
                .range("y", -1, 1)
                .model(ModelSpec.of("~ quad(x, y)"))
                .runs(6)
                .build());
        assertThat(Math.exp(result.value())).isCloseTo(5.74e-3, within(1e-5));
    }

    @Test
    void newRunsBalanceThoseAlreadyMade() {
        DesignResult result = KIEFER.design(Problem.builder()
                .range("x", -1, 1)
                .model(ModelSpec.of("~ x"))
                .existing(MemoryTable.named("done").with("x", 1, 1, 1))
                .runs(5)
                .build());
        assertThat(runs(result.design())).containsExactly(-1, -1, -1, -1, 1);
        assertThat(result.value()).isCloseTo(0, within(1e-9));
    }

    @Test
    void runsAlreadyMadeCountAsReplicates() {
        Problem problem = Problem.builder()
                .steps("x", -3, 3, 1)
                .model(ModelSpec.of("~ x"))
                .existing(MemoryTable.named("done").with("x", 3))
                .maxReplicates(1)
                .runs(3)
                .build();
        assertThat(runs(KIEFER.design(problem).design())).containsExactly(-3, -2, 2);
        assertThatThrownBy(() -> KIEFER.design(problem.withRuns(7)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("max-replicates");
    }

    @Test
    void replicatesOnAContinuousFactorAreKeptVisiblyApart() {
        Problem problem = Problem.builder()
                .range("x", -1, 1)
                .model(ModelSpec.of("~ x"))
                .maxReplicates(1)
                .runs(6)
                .build();
        assertThat(runs(KIEFER.design(problem).design())).containsExactly(-1, -0.99, -0.98, 0.98, 0.99, 1);
    }

    @Test
    void aStoppedSearchStillGivesATrueBound() {
        Problem problem = Problem.builder()
                .range("x", -1, 1)
                .range("y", -1, 1)
                .model(ModelSpec.of("~ quad(x, y)").family("binomial").parameters(1, 2, 2, -1.5, 1.5, -1))
                .build();
        double optimum = KIEFER.design(problem).value();
        for (Problem each : List.of(problem, problem.withRuns(11))) {
            DesignResult stopped = KIEFER.design(each, Settings.defaults().withTimeLimit(Duration.ofNanos(1)));
            assertThat(stopped.stoppedEarly()).isTrue();
            assertThat(stopped.certificate().efficiencyAtLeast())
                    .isPositive()
                    .isLessThan(Math.exp((stopped.value() - optimum) / 6));
        }
    }
}
