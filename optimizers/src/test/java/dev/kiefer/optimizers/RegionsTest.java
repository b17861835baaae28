package dev.kiefer.optimizers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.InputException;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Certificate;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.MemoryTable;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.ProblemBuilder;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Approximate designs on regions of every kind, against optima known from theory. */
class RegionsTest {
    private static final Kiefer KIEFER = Kiefer.create();

    /** The logistic curve's two optimal values of the predictor are plus and minus this. */
    private static final double ETA = 1.5434046384;

    private static DesignResult certified(ProblemBuilder problem) {
        DesignResult result = KIEFER.design(problem.algorithm("newton").build());
        assertThat(result.certificate().efficiencyAtLeast()).isBetween(0.999999, 1.0);
        return result;
    }

    private static ModelSpec logistic(String formula, double... parameters) {
        return ModelSpec.of(formula).family("binomial").parameters(parameters);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 1, -10, 10",
        "731, 1000, 0, 1000",
        "0.31e-6, 1e9, 0, 1e-3",
        "1e6, 0.01, 0, 1e9",
        "5, 2, -Infinity, Infinity",
        "3000, 0.5, 0, Infinity"
    })
    void findsASliverWhereverItIs(double middle, double slope, double lower, double upper) {
        Design design = certified(
                        Problem.builder().range("x", lower, upper).model(logistic("~ x", -middle * slope, slope)))
                .design();
        assertThat(design.weights()).containsExactly(new double[] {0.5, 0.5}, within(1e-6));
        assertThat(slope * (design.unit(0)[0] - middle)).isCloseTo(-ETA, within(1e-4));
        assertThat(slope * (design.unit(1)[0] - middle)).isCloseTo(ETA, within(1e-4));
    }

    @Test
    void aChangeOfUnitsMovesTheDesignWithIt() {
        Design coded = certified(Problem.builder().range("x", -1, 1).model(ModelSpec.of("~ x + I(x^2) + I(x^3)")))
                .design();
        Design years = certified(Problem.builder().range("x", 2000, 2020).model(ModelSpec.of("~ x + I(x^2) + I(x^3)")))
                .design();
        assertThat(coded.unit(2)[0]).isCloseTo(1 / Math.sqrt(5), within(1e-6));
        assertThat(years.size()).isEqualTo(4);
        for (int i = 0; i < 4; i++) {
            assertThat((years.unit(i)[0] - 2010) / 10).isCloseTo(coded.unit(i)[0], within(1e-3));
        }
    }

    /** Kiefer (1961): the quadratic model on a disc puts 1/6 at the centre and the rest on the circle. */
    @Test
    void followsACurvedBoundary() {
        DesignResult result = certified(Problem.builder()
                .range("x", -2, 2)
                .range("y", -2, 2)
                .constraint("x^2 + y^2 <= 1")
                .model(ModelSpec.of("~ quad(x, y)")));
        double outer = 5.0 / 6;
        assertThat(result.value())
                .isCloseTo(
                        Math.log(outer * outer / 4 * (outer / 8) * (outer / 4) * (outer / 2) * (1 - outer)),
                        within(6e-6));
    }

    /** Kiefer (1961): the vertices and midpoints of the simplex, with det X = 4⁻³. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void findsTheSimplexLattice(boolean stepped) {
        ProblemBuilder problem = Problem.builder();
        for (String name : List.of("a", "b", "c")) {
            problem = stepped ? problem.steps(name, 0, 1, 0.01) : problem.range(name, 0, 1);
        }
        DesignResult result =
                certified(problem.constraint("a + b + c == 1").model(ModelSpec.of("~ (a + b + c)^2 - 1")));
        assertThat(result.design().size()).isEqualTo(6);
        assertThat(result.value()).isCloseTo(-6 * Math.log(6 * 4), within(6e-6));
        assertThat(result.certificate().basis())
                .isEqualTo(stepped ? Certificate.Basis.ENUMERATED : Certificate.Basis.SEARCHED);
    }

    @Test
    void aLogicalConstraintCutsOneCategoryShort() {
        DesignResult result = certified(Problem.builder()
                .categories("strain", "A", "B")
                .range("heat", 0, 10)
                .constraint("not (strain == \"B\" and heat > 6)")
                .model(ModelSpec.of("~ strain*heat")));
        assertThat(result.design().units())
                .containsExactly(new double[] {0, 0}, new double[] {0, 10}, new double[] {1, 0}, new double[] {1, 6});
    }

    @Test
    void usesOnlyTheCandidatesThatMeetTheConstraints() {
        DesignResult result = certified(Problem.builder()
                .range("x", 0, 10)
                .candidates(MemoryTable.named("list").with("x", 1, 2.5, 7, 9))
                .constraint("x < 9")
                .model(ModelSpec.of("~ x")));
        assertThat(result.design().units()).containsExactly(new double[] {1}, new double[] {7});
        assertThat(result.certificate().basis()).isEqualTo(Certificate.Basis.ENUMERATED);
    }

    @Test
    void theModelNeedNotBeDefinedOutsideTheConstraints() {
        DesignResult result = certified(
                Problem.builder().range("x", -1, 4).constraint("x >= 0").model(ModelSpec.of("~ sqrt(x) + x")));
        assertThat(result.design().units().stream().mapToDouble(unit -> unit[0]).toArray())
                .containsExactly(new double[] {0, 1, 4}, within(1e-4));
    }

    static Stream<ProblemBuilder> withoutOptimum() {
        double far = Double.POSITIVE_INFINITY;
        return Stream.of(
                Problem.builder().range("x", 0, far).model(ModelSpec.of("~ x")),
                Problem.builder().range("x", 1, far).model(ModelSpec.of("~ log(x)")),
                Problem.builder()
                        .range("x", 0, far)
                        .model(ModelSpec.of("~ x").family("poisson").parameters(0, 1)),
                Problem.builder().range("x", 1, far).model(ModelSpec.of("~ I(1/x)")),
                Problem.builder().range("x", -far, far).range("y", -far, far).model(logistic("~ x + y", 0.3, 1, 1.7)),
                Problem.builder().range("x", -1, 1).model(ModelSpec.of("~ I(1/(x - 0.3137))")));
    }

    @ParameterizedTest
    @MethodSource("withoutOptimum")
    void refusesInformationThatNeverPeaks(ProblemBuilder problem) {
        assertThatThrownBy(() -> KIEFER.design(problem.build()))
                .isInstanceOfSatisfying(
                        InputException.class,
                        error -> assertThat(error.kind())
                                .isIn(InputException.Kind.UNBOUNDED, InputException.Kind.UNDEFINED));
    }
}
