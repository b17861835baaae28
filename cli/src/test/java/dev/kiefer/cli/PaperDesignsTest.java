package dev.kiefer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The locally optimal designs in the tables of Atkinson and Woods, "Designs for Generalized Linear Models". */
class PaperDesignsTest {
    private static Run design(String example, String constants) {
        Stream<String> settings = Stream.of(constants.split(" ")).map(constant -> "--set=" + constant);
        return Run.of(Stream.concat(Stream.of("design", Run.EXAMPLES.resolve(example + ".yaml"), "--json"), settings)
                .toArray());
    }

    /** Each support point as its coordinates and then its count or weight. */
    private static List<double[]> support(Run run) {
        List<double[]> support = new ArrayList<>();
        for (Node unit : run.at("design").items()) {
            Collection<Node> point =
                    unit.find("points").orElseThrow().items().get(0).entries().values();
            Node amount = unit.find("count").or(() -> unit.find("weight")).orElseThrow();
            support.add(Stream.concat(point.stream(), Stream.of(amount))
                    .mapToDouble(node -> Double.parseDouble(node.text()))
                    .toArray());
        }
        return support;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "logistic-one-factor|slope=0.5|-3.0868 0.5; 3.0868 0.5",
                "logistic-one-factor|slope=1|-1.5434 0.5; 1.5434 0.5",
                "logistic-one-factor|slope=2|-0.7717 0.5; 0.7717 0.5",
                "logistic-two-factors|slope=1|-1 -1 0.204; 1 -1 0.296; -1 1 0.296; 1 1 0.204",
                "logistic-two-factors|slope=2 intercept=2|-1 -0.737 0.169; -1 0.737 0.331; -0.737 -1 0.169; 0.737 -1 0.331",
                "logistic-two-factors|slope=2 intercept=2.5|-1 0.5309 0.333; -1 -1 0.333; 0.5309 -1 0.333",
                "logistic-second-order|gamma=0|-1 -1 0.1458; -1 1 0.1458; 1 -1 0.1458; 1 1 0.1458; 0 -1 0.0802; 0 1 0.0802; -1 0 0.0802; 1 0 0.0802; 0 0 0.0962",
                "gamma|chi=0.1|0 0 0.271; 0 1 0.252; 1 0 0.252; 1 1 0.225",
                "gamma|chi=0.5|0 0 0.313; 0 1 0.281; 1 0 0.281; 1 1 0.125",
                "gamma|chi=1|0 0 0.333; 0 1 0.333; 1 0 0.333",
                "insulation|scale=1|-1 -1 1; -1 1 2; 1 -1 2; 1 1 1; 0.11 0.15 1; 0.26 1 1; 1 0.29 1",
                "insulation|scale=0.5|-1 -1 1; -1 1 1; 1 -1 1; 1 1 1; -1 0 1; -0.01 -1 1; 0.07 0.09 1; 0.08 1 1; 1 0.09 1",
                "poisson|chi=2|1 1 0.333; 0 1 0.333; 1 0 0.333",
                "poisson|chi=5|1 1 0.333; 0.6 1 0.333; 1 0.6 0.333"
            })
    void theDesignIsThePublishedOne(String example, String constants, String table) {
        List<double[]> found = support(design(example, constants));
        String[] rows = table.split("; ", -1);
        assertThat(found).hasSameSizeAs(rows);
        for (String row : rows) {
            double[] expected =
                    Stream.of(row.split(" ")).mapToDouble(Double::parseDouble).toArray();
            assertThat(found).as(row).anySatisfy(point -> assertThat(point).containsExactly(expected, within(1e-3)));
        }
    }

    /** Set B2 has many optimal designs, all on the six points where the predictor is 0 or ±1.7644. */
    @Test
    void setB2UsesOnlyThePublishedPoints() {
        assertThat(support(design("logistic-two-factors", "slope=2")))
                .hasSizeBetween(4, 6)
                .allSatisfy(point -> {
                    double predictor = Math.abs(2 * point[0] + 2 * point[1]);
                    assertThat(Math.min(predictor, Math.abs(predictor - 1.7644)))
                            .isLessThan(1e-3);
                });
    }

    @Test
    void largeEffectsLeaveSevenPointsInTheSecondOrderDesign() {
        assertThat(support(design("logistic-second-order", "gamma=1.4"))).hasSize(7);
    }
}
