package dev.kiefer.glmm;

import static dev.kiefer.glmm.Models.blocks;
import static dev.kiefer.glmm.Models.gee;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.kiefer.api.InputException;
import dev.kiefer.api.model.Model;
import dev.kiefer.engine.Spec;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RefusalsTest {
    static List<Arguments> mistakes() {
        Spec binary = blocks(4, "binomial", "logit");
        Spec slopes = binary.with("random", "~ 1 + x");
        return List.of(
                arguments(binary, "variance is missing"),
                arguments(slopes, "covariance is missing"),
                arguments(Spec.of("glmm").with("formula", "~ x").with("variance", 1), "block-size is missing"),
                arguments(binary.with("variance", -1), "never negative"),
                arguments(slopes.with("variance", 1), "2 rows of 2 numbers, for (Intercept), x"),
                arguments(slopes.with("covariance", new double[][] {{1}}), "does not match"),
                arguments(slopes.with("covariance", new double[][] {{1, 2}, {2, 1}}), "not positive definite"),
                arguments(slopes.with("covariance", new double[][] {{1, 0.2}, {0.1, 1}}), "not symmetric"),
                arguments(binary.with("information", gee(-0.34, "exchangeable")), "above -1/3"),
                arguments(binary.with("information", gee(1, "ar1")), "not positive definite"),
                arguments(binary.with("variance", 1).with("whole-plot", List.of("z")), "unknown factor 'z'"),
                arguments(
                        binary.with("variance", 1).with("block-size", 13).with("information", "exact"),
                        "12 runs, but block-size is 13. Use an approximation: ql"),
                arguments(binary.with("variance", 1).with("block-size", 1e6), "limit"),
                arguments(binary.with("variance", 1e14), "limit on quadrature nodes"),
                arguments(
                        blocks(4, "poisson", "log").with("variance", 1).with("information", "exact"),
                        "needs a binomial response"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void explains(Spec model, String words) {
        assertThatThrownBy(() -> Models.information(Models.of(model), new double[4], new double[2]))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void quasiLikelihoodNeedsRoomForTheBlockEffect() {
        Model model =
                Models.of(blocks(2, "gamma", "inverse").with("variance", 0.04).with("information", "ql"));
        double[] theta = {2, 1};
        double[] near = {1, -1};
        assertThat(model.objection(new double[] {1, 0}, theta)).isEmpty();
        assertThat(model.objection(near, theta).orElseThrow()).hasMessageContaining("mql");
        assertThat(model.strain(theta).orElseThrow().at(near)).isPositive();
        assertThat(Models.information(model, near, theta)[0][0]).isNaN();
    }
}
