package dev.kiefer.optimizers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.Comparison;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.ProblemBuilder;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoxBehnkenTest {
    private static final Kiefer KIEFER = Kiefer.create();

    @ParameterizedTest
    @CsvSource({
        "3, box-behnken, 15, 2",
        "3, box-behnken:5, 17, 2",
        "4, box-behnken, 27, 2",
        "5, box-behnken, 46, 2",
        "6, box-behnken, 54, 3",
        "7, box-behnken, 62, 3"
    })
    void liesOnASphereAndEstimatesTheQuadraticModel(int factors, String word, int runs, int squaredRadius) {
        ProblemBuilder problem = Problem.builder();
        IntStream.range(0, factors).forEach(j -> problem.range("x" + j, -1, 1));
        String linear = IntStream.range(0, factors).mapToObj(j -> "x" + j).collect(Collectors.joining(" + "));
        String formula = "~ (" + linear + ")^2 + " + linear.replaceAll("x\\d", "I($0^2)");
        problem.model(
                ModelSpec.of(formula).family("poisson").parameters(new double[(factors + 1) * (factors + 2) / 2]));

        Assessment assessment = KIEFER.assess(
                problem.build(),
                Comparison.of(KIEFER.plan(word).orElseThrow())
                        .against(KIEFER.plan("ccd").orElseThrow()));

        Design design = assessment.design().design();
        assertThat(design.total()).isEqualTo(runs);
        assertThat(design.units().stream()
                        .map(run -> (int) Arrays.stream(run).map(x -> x * x).sum())
                        .distinct())
                .containsExactlyInAnyOrder(0, squaredRadius);
        assertThat(assessment.efficiency()).isPositive();
    }
}
