package dev.kiefer.glmm;

import static dev.kiefer.glmm.Models.KIEFER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Table;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.Certificate;
import dev.kiefer.engine.Comparison;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.engine.MemoryTable;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.ProblemBuilder;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.SizeResult;
import dev.kiefer.engine.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Blocks and whole plots that differ in size. */
class UnequalBlocksTest {
    private static final double VARIANCE = 0.7;
    private static final Spec CURVE =
            Spec.of("glmm").with("formula", "y ~ x + I(x^2)").with("variance", VARIANCE);
    private static final Spec PLOTS = CURVE.with("formula", "y ~ w*x").with("whole-plot", "w");
    private static final Table RAGGED = MemoryTable.named("ragged")
            .with("block", 1, 1, 1, 1, 2, 2, 2, 3, 4, 4)
            .with("w", 1, 1, 1, 1, -1, -1, -1, 0, 1, 1)
            .with("x", 1, -1, 0, 1, 1, -1, 0.5, 1, -1, 0.2)
            .with("y", 3.1, 1.2, 2.4, 3.5, 0.3, -0.9, 0.2, 3.3, 0.4, 1.1);

    private static Spec sized(Spec model, double... sizes) {
        return model.with("block-size", sizes);
    }

    private static ProblemBuilder onThreeLevels(double... sizes) {
        return Problem.builder().levels("x", -1, 0, 1).model(ModelSpec.of(sized(CURVE, sizes)));
    }

    private static ProblemBuilder splitPlot(Spec model) {
        return Problem.builder()
                .range("w", -1, 1)
                .range("x", -1, 1)
                .model(ModelSpec.of(model).parameters(1, 1.5, 0.5, 0));
    }

    private static List<Integer> sizesOnSheet(DesignResult result) {
        return DesignTables.of(result.study()).groups(result.runSheet()).stream()
                .map(List::size)
                .toList();
    }

    /** X′V⁻¹X of the quadratic, where V = I + σ² 11′. */
    private static double[][] information(double[] block) {
        double[] xs = Arrays.stream(block).filter(Double::isFinite).toArray();
        double[][] covariance = Matrices.identity(xs.length);
        Arrays.stream(covariance).forEach(row -> Arrays.setAll(row, j -> row[j] + VARIANCE));
        return Models.sandwich(
                Arrays.stream(xs).mapToObj(x -> new double[] {1, x, x * x}).toArray(double[][]::new), covariance);
    }

    private static double[][] information(Design design) {
        double[][] sum = new double[3][3];
        for (int i = 0; i < design.size(); i++) {
            double[][] own = information(design.unit(i));
            for (int a = 0; a < 9; a++) {
                sum[a / 3][a % 3] += design.weight(i) * own[a / 3][a % 3];
            }
        }
        return sum;
    }

    private static double logDeterminant(Design design) {
        return Math.log(Math.max(
                0, Arrays.stream(Matrices.eigen(information(design)).values()).reduce(1, (a, b) -> a * b)));
    }

    /** Every block of a size on the levels −1, 0 and 1. */
    private static List<double[]> blocks(int size) {
        List<double[]> blocks = new ArrayList<>();
        for (int low = 0; low <= size; low++) {
            for (int high = 0; low + high <= size; high++) {
                double[] block = new double[size];
                Arrays.fill(block, 0, low, -1);
                Arrays.fill(block, low, low + high, 1);
                blocks.add(block);
            }
        }
        return blocks;
    }

    private static Stream<List<double[]>> designs(int... sizes) {
        return sizes.length == 0
                ? Stream.of(List.of())
                : designs(Arrays.copyOfRange(sizes, 1, sizes.length))
                        .flatMap(rest -> blocks(sizes[0]).stream()
                                .map(block -> Stream.concat(Stream.of(block), rest.stream())
                                        .toList()));
    }

    static Stream<Spec> approximations() {
        Spec logit = Models.blocks(1, "binomial", "logit");
        Spec probit = Models.blocks(1, "binomial", "probit").with("variance", 1);
        return Stream.of(
                logit.with("variance", 1),
                logit.with("random", "~ 1 + x").with("covariance", new double[][] {{1, 0.2}, {0.2, 0.5}}),
                logit.with("information", Models.gee(0.4, "exchangeable")),
                logit.with("information", Models.gee(0.4, "ar1")),
                probit.with("information", "exact"),
                probit.with("information", "ql"),
                probit.with("information", "mql"),
                Models.blocks(1, "poisson", "log").with("variance", 0.3));
    }

    @ParameterizedTest
    @MethodSource("approximations")
    void aShortBlockHasTheInformationOfItsOwnSize(Spec model) {
        double[] theta = {0.3, 1.2};
        Models.assertClose(
                Models.information(
                        Models.of(sized(model, 2, 4)), new double[] {-0.8, 0.5, Double.NaN, Double.NaN}, theta),
                Models.information(Models.of(sized(model, 2)), new double[] {-0.8, 0.5}, theta),
                1e-7);
    }

    @Test
    void theExactDesignIsTheBestOfAll() {
        DesignResult result = KIEFER.design(onThreeLevels(2, 4, 1, 2).runs(9).build());
        double best = designs(2, 4, 1, 2)
                .mapToDouble(design -> logDeterminant(Design.uniform(design)))
                .max()
                .orElseThrow();
        assertThat(result.value()).isCloseTo(best, within(1e-9));
        assertThat(logDeterminant(result.design())).isCloseTo(best, within(1e-9));
        assertThat(sizesOnSheet(result)).containsExactly(2, 4, 1, 2);
        double ceiling = KIEFER.design(onThreeLevels(2, 4, 1, 2).build()).value();
        assertThat(result.certificate().efficiencyAtLeast()).isCloseTo(Math.exp((best - ceiling) / 3), within(1e-4));
    }

    /** With a share πₖ of each size, a design is D-optimal if Σ πₖ max trace M⁻¹M(block of size k) is p. */
    @Test
    void theApproximateDesignMeetsTheEquivalenceTheorem() {
        DesignResult result = KIEFER.design(onThreeLevels(2, 4, 1, 2).build());
        Design design = result.design();
        double[][] inverse = Matrices.inverse(information(design)).orElseThrow();
        double mean = IntStream.of(2, 4, 1, 2)
                .mapToDouble(size -> blocks(size).stream()
                        .mapToDouble(block -> Matrices.inner(inverse, information(block)))
                        .max()
                        .orElseThrow())
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(3, within(3e-6));
        assertThat(IntStream.range(0, design.size())
                        .filter(i -> result.study().unit().sizeOf(design.unit(i)) == 2)
                        .mapToDouble(design::weight)
                        .sum())
                .isCloseTo(0.5, within(1e-9));
        assertThat(result.certificate().basis()).isEqualTo(Certificate.Basis.ENUMERATED);
        assertThat(result.certificate().efficiencyAtLeast()).isGreaterThanOrEqualTo(0.999999);
    }

    @Test
    void runsAreSharedAmongWholePlotsAsEvenlyAsTheyCanBe() {
        Spec model = PLOTS.with("block-size", Spec.map().with("runs", 18).with("blocks", 5));
        DesignResult result = KIEFER.design(
                splitPlot(model).constraint("w + x <= 1.5").runs(18).build());
        assertThat(sizesOnSheet(result)).containsExactly(4, 4, 3, 4, 3);
        Design read = DesignTables.of(result.study()).design(result.runSheet());
        assertThat(read.units())
                .containsExactlyInAnyOrderElementsOf(result.design().units());
        assertThat(result.study().region().points(read.unit(0))).allMatch(run -> run[0] + run[1] <= 1.5 + 1e-9);
        assertThat(result.certificate().efficiencyAtLeast()).isGreaterThan(0.95);
    }

    @Test
    void theSizesAreTakenInTurn() {
        assertThat(sizesOnSheet(KIEFER.design(onThreeLevels(3, 2).runs(13).build())))
                .containsExactly(3, 2, 3, 2, 3);
        assertThat(sizesOnSheet(KIEFER.design(onThreeLevels(2, 2, 5).runs(4).build())))
                .containsExactly(2, 2);
        assertThatThrownBy(() -> KIEFER.design(onThreeLevels(3, 2).runs(9).build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("8 or 10");
    }

    /** The value is log det of the mean of X′V⁻¹X over the four blocks, by numpy. */
    @Test
    void aTableWithShortBlocksIsAssessed() {
        Comparison table = Comparison.of(new Plan.Tabled(RAGGED));
        Assessment alike =
                KIEFER.assess(splitPlot(sized(PLOTS, 4, 3, 1, 2)).runs(10).build(), table);
        Assessment unlike = KIEFER.assess(splitPlot(sized(PLOTS, 4)).runs(16).build(), table);
        assertThat(alike.design().value()).isCloseTo(0.179289563761, within(1e-10));
        assertThat(alike.design().runs()).isEqualTo(10);
        assertThat(alike.warnings()).isEmpty();
        assertThat(unlike.design().standardErrors()).isEqualTo(alike.design().standardErrors());
        assertThat(unlike.efficiency()).isLessThan(alike.efficiency());
        assertThat(String.join(" ", unlike.warnings())).contains("a size of 3", "2.5 runs");
        assertThatThrownBy(() -> KIEFER.assess(splitPlot(sized(PLOTS, 3, 2)).build(), table))
                .hasMessageContaining("at most 3");
    }

    @Test
    void furtherBlocksFollowUnequalOnes() {
        ProblemBuilder problem = splitPlot(sized(PLOTS, 2, 4)).runs(6);
        DesignResult next = KIEFER.next(problem.build(), RAGGED, Analysis.defaults(), Settings.defaults())
                .design();
        DesignResult added = KIEFER.design(problem.existing(RAGGED).build());
        for (DesignResult result : List.of(next, added)) {
            assertThat(sizesOnSheet(result)).containsExactly(2, 4);
            assertThat(result.runSheet().text(0, 0)).isEqualTo("11");
        }
    }

    @Test
    void aSearchForBothOutcomesKeepsTheSizes() {
        Spec model = sized(Models.blocks(1, "binomial", "logit").with("variance", 0.5), 3, 2);
        Table none = MemoryTable.named("none")
                .with("block", 1, 1)
                .with("x", -1, -0.8)
                .with("y", 0, 0);
        Problem problem = Models.problem(model, 0, 3).withRuns(5);
        assertThat(sizesOnSheet(KIEFER.next(problem, none, Analysis.defaults(), Settings.defaults())
                        .design()))
                .containsExactly(3, 2);
    }

    @Test
    void weightsAreRoundedWithinEachSizeToBeSimulated() {
        Problem problem = splitPlot(sized(PLOTS, 4, 2, 2)).build();
        Plan weights = new Plan.Tabled(KIEFER.design(problem).runSheet());
        SimulationResult result =
                KIEFER.simulate(problem.withRuns(32), weights, Analysis.defaults(), Settings.defaults());
        assertThat(result.runs()).isEqualTo(32);
        assertThat(result.design().total()).isEqualTo(12);
        assertThat(result.terms())
                .allSatisfy(term -> assertThat(term.coverage().value()).isBetween(0.925, 0.975));
    }

    @Test
    void sizeAddsBlocksInTurn() {
        SizeResult result = KIEFER.size(
                splitPlot(sized(PLOTS, 3, 2)).build(),
                "x",
                0.8,
                Analysis.defaults().withSimulations(200),
                Settings.defaults());
        List<Integer> sizes = sizesOnSheet(result.design());
        assertThat(sizes).startsWith(3, 2, 3, 2);
        assertThat(sizes.stream().mapToInt(Integer::intValue).sum()).isEqualTo(result.runs());
    }

    @Test
    void impossibleSizesAreRefused() {
        assertRefused(sized(CURVE), "no sizes");
        assertRefused(sized(CURVE, 3, 0), "at least 1");
        assertRefused(sized(CURVE, 3, 2.5), "whole number");
        assertRefused(sized(CURVE, 3, 201), "limit");
        assertRefused(CURVE.with("block-size", Spec.map().with("blocks", 8)), "both runs and blocks");
        assertRefused(CURVE.with("block-size", Spec.map().with("runs", 7).with("blocks", 8)), "cannot fill");
    }

    private static void assertRefused(Spec model, String words) {
        assertThatThrownBy(() -> Models.of(model))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }
}
