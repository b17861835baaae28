package dev.kiefer.glmm;

import static dev.kiefer.glmm.Models.KIEFER;
import static dev.kiefer.glmm.Models.blocks;
import static dev.kiefer.glmm.Models.gee;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.Extension;
import dev.kiefer.api.InputException;
import dev.kiefer.api.Plugin;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Spec;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whole designs. The Poisson example is that of Atkinson and Woods, "Designs for Generalized Linear Models". */
class DesignsTest {
    private static final double[] THETA = {0, 5, 1};
    private static final Spec COUNTS = blocks(2, "poisson", "log").with("formula", "~ x + I(x^2)");
    private static final Spec QL = COUNTS.with("variance", 0.5).with("information", "ql");
    private static final Spec MQL = QL.with("information", "mql");
    private static final Spec GEE = COUNTS.with("information", gee(0.5, "exchangeable"));

    private static Design design(Spec model) {
        DesignResult result = KIEFER.design(Models.problem(model, THETA));
        assertThat(result.certificate().efficiencyAtLeast()).isGreaterThanOrEqualTo(0.999999);
        return result.design();
    }

    /** Each block as its lower point, its higher point and its weight, to the paper's two decimals. */
    private static void assertBlocks(Design design, double[]... expected) {
        double[][] found = IntStream.range(0, design.size())
                .mapToObj(i -> DoubleStream.concat(
                                Arrays.stream(design.unit(i)).sorted(), DoubleStream.of(design.weight(i)))
                        .toArray())
                .sorted(Arrays::compare)
                .toArray(double[][]::new);
        assertThat(found.length).isEqualTo(expected.length);
        for (int i = 0; i < found.length; i++) {
            assertThat(found[i]).containsExactly(expected[i], within(0.011));
        }
    }

    private static double determinant(Spec spec, Design design) {
        Model model = Models.of(spec);
        double[][] sum = new double[3][3];
        for (int i = 0; i < design.size(); i++) {
            double[][] information = Models.information(model, design.unit(i), THETA);
            for (int r = 0; r < 3; r++) {
                Columns.addScaled(sum[r], design.weight(i), information[r], 3);
            }
        }
        return Arrays.stream(Matrices.eigen(sum).values()).reduce(1, (a, b) -> a * b);
    }

    /** The paper prints the efficiencies 0.87 and 0.90, which are these without the cube root. */
    @Test
    void findsThePublishedDesignsAndTheirEfficiencies() {
        Design byQl = design(QL);
        Design byGee = design(GEE);
        for (Design design : List.of(byQl, design(MQL))) {
            assertBlocks(design, new double[] {0.10, 0.88, 0.5}, new double[] {0.75, 1, 0.5});
        }
        assertBlocks(
                byGee, new double[] {0.02, 0.84, 0.38}, new double[] {0.26, 1, 0.27}, new double[] {0.72, 1, 0.35});
        assertThat(Math.cbrt(determinant(QL, byGee) / determinant(QL, byQl))).isCloseTo(0.954, within(0.001));
        assertThat(Math.cbrt(determinant(GEE, byQl) / determinant(GEE, byGee))).isCloseTo(0.967, within(0.001));
    }

    @Test
    void aSplitPlotKeepsItsWholePlotFactorAndItsConstraint() {
        Spec model = blocks(3, "poisson", "log")
                .with("formula", "~ heat*x")
                .with("variance", 0.25)
                .with("whole-plot", List.of("heat"));
        Design design = KIEFER.design(Problem.builder()
                        .range("heat", -1, 1)
                        .range("x", -1, 1)
                        .constraint("heat + x <= 1")
                        .model(ModelSpec.of(model).parameters(1, 0.4, 0.3, 0.1))
                        .criterion("A")
                        .runs(12)
                        .build())
                .design();
        assertThat(design.total()).isEqualTo(4);
        for (double[] block : design.units()) {
            for (int run = 0; run < 3; run++) {
                assertThat(block[2 * run]).isEqualTo(block[0]);
                assertThat(block[2 * run] + block[2 * run + 1]).isLessThanOrEqualTo(1 + 1e-9);
            }
        }
    }

    @Test
    void refusesRunsThatTheBlocksCannotServe() {
        assertThatThrownBy(() -> KIEFER.design(Models.problem(QL, THETA).withRuns(7)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("block");
        assertThatThrownBy(() -> KIEFER.design(Models.problem(QL.with("whole-plot", List.of("x")), THETA)
                        .withRuns(4)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("I(x^2)");
    }

    /** Positive correlation between neighbours favours contrasts between them, so the ends of the range alternate. */
    @Test
    void underAr1TheOrderIsPartOfTheDesign() {
        Design design = KIEFER.design(
                        Models.problem(blocks(4, "normal", "identity").with("information", gee(0.6, "ar1"))))
                .design();
        for (double[] block : design.units()) {
            assertThat(IntStream.range(0, 3)
                            .mapToDouble(run -> block[run] * block[run + 1])
                            .toArray())
                    .containsOnly(-1);
        }
    }

    @Test
    void takesAnApproximationFromAnotherPlugin() {
        Approximation independent = blocks -> new BlockInformation() {
            @Override
            public String name() {
                return "independent";
            }

            @Override
            public void transform(BlockBatch batch) {
                double[] roots = new double[batch.lanes()];
                for (int run = 0; run < batch.runs(); run++) {
                    blocks.weighting().roots(batch.predictors()[run], roots, batch.lanes());
                    for (double[] column : batch.rows()[run]) {
                        Columns.multiply(column, column, roots, batch.lanes());
                    }
                }
            }
        };
        Plugin plugin = new Plugin() {
            @Override
            public int apiVersion() {
                return API_VERSION;
            }

            @Override
            public List<Extension<?>> extensions() {
                return List.of(
                        Extension.of(Approximation.class, "independent", "ignores the blocks", given -> independent));
            }
        };
        double value = Kiefer.builder()
                .plugin(plugin)
                .build()
                .design(Models.problem(QL.with("information", "independent"), THETA))
                .value();
        assertThat(value)
                .isCloseTo(
                        KIEFER.design(Models.problem(
                                                Spec.of("glm")
                                                        .with("formula", "~ x + I(x^2)")
                                                        .with("family", "poisson"),
                                                THETA))
                                        .value()
                                + 3 * Math.log(2),
                        within(1e-5));
    }
}
