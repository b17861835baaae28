package dev.kiefer.glmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.region.Batch;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Spec;
import java.util.Arrays;

/** Models of one factor x, and their information. */
final class Models {
    static final Kiefer KIEFER = Kiefer.create();

    private Models() {}

    static Spec blocks(int size, String family, String link) {
        return Spec.of("glmm")
                .with("formula", "~ x")
                .with("family", family)
                .with("link", link)
                .with("block-size", size);
    }

    static Spec gee(double correlation, String structure) {
        return Spec.of("gee").with("correlation", correlation).with("structure", structure);
    }

    static Problem problem(Spec model, double... parameters) {
        return Problem.builder()
                .range("x", -1, 1)
                .model(
                        parameters.length == 0
                                ? ModelSpec.of(model)
                                : ModelSpec.of(model).parameters(parameters))
                .build();
    }

    static Model of(Spec model) {
        return KIEFER.study(problem(model)).first().model();
    }

    static double[][] information(Model model, double[] unit, double[] parameters) {
        double[][][] factor = new double[model.rank()][parameters.length][1];
        model.factor(Batch.of(unit), parameters, factor);
        return Matrices.gram(
                Arrays.stream(factor).map(row -> new Batch(row, 1).row(0)).toArray(double[][]::new));
    }

    /** X′ V⁻¹ X for rows that are already multiplied by dμ/dη. */
    static double[][] sandwich(double[][] rows, double[][] covariance) {
        return Matrices.times(
                Matrices.transpose(rows),
                Matrices.times(Matrices.inverse(covariance).orElseThrow(), rows));
    }

    static void assertClose(double[][] actual, double[][] expected, double tolerance) {
        for (int r = 0; r < expected.length; r++) {
            for (int c = 0; c < expected.length; c++) {
                assertThat(actual[r][c])
                        .as("entry %d, %d", r, c)
                        .isCloseTo(expected[r][c], within(tolerance * Math.sqrt(expected[r][r] * expected[c][c])));
            }
        }
    }
}
