package dev.kiefer.cli.assess;

import static dev.kiefer.cli.assess.Desk.at;
import static dev.kiefer.cli.assess.Desk.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.Node;
import dev.kiefer.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTests {
    private final Desk desk;

    SweepTests(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    private List<Node> steps(String problem, String vary) {
        return at(desk.json("sweep", problem, "--vary", vary), "steps").items();
    }

    /** Atkinson and Woods: nine points with no effects, and seven from gamma = 1.3 (they print 1.4). */
    @Test
    void everyStepOfTheSecondOrderLogisticModelIsCertified() {
        List<Node> steps = steps(Desk.SURFACE, "gamma=0:2:0.1");

        assertThat(steps)
                .hasSize(21)
                .allSatisfy(step -> assertThat(number(step, "certificate", "efficiencyAtLeast"))
                        .isGreaterThanOrEqualTo(0.999999));
        assertThat(at(steps.get(3), "at").text()).isEqualTo("0.3");
        assertThat(at(steps.get(0), "design").items()).hasSize(9);
        assertThat(at(steps.get(13), "design").items()).hasSize(7);
        assertThat(number(steps.get(20), "value"))
                .isCloseTo(number(desk.json("design", Desk.SURFACE, "--set", "gamma=2"), "value"), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"slope=0.5,1,2; 3", "slope=2:1:0.5; 3", "slope=1:2; 11", "slope=1:2:0.3; 4", "slope=1; 1"})
    void thePointsFollowTheSlope(String vary, int count) {
        assertThat(steps(Desk.LOGISTIC, vary))
                .hasSize(count)
                .allSatisfy(step -> assertThat(Desk.settings(step, "x"))
                        .hasSize(2)
                        .allSatisfy(x -> assertThat(Math.abs(Double.parseDouble(x)) * number(step, "at"))
                                .isCloseTo(1.5434, within(1e-3))));
    }

    @Test
    void aShrinkingRegionDoesNotKeepTheLastDesign() {
        List<Node> steps = steps(
                "constants: {end: 1}\nfactors: {x: {range: [0, end]}}\nmodel: {formula: ~ x}\nruns: 4", "end=3,2");
        assertThat(Desk.settings(steps.get(1), "x")).containsExactly("0.0", "2.0");
    }

    @Test
    void theTableHasARowForEachPointOfEachStep() throws IOException {
        desk.json("sweep", Desk.LOGISTIC, "--vary", "slope=1,2", "--out", desk.path("sweep.csv"));
        assertThat(Files.readAllLines(Path.of(desk.path("sweep.csv"))))
                .hasSize(5)
                .startsWith("slope,x,weight");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "slop=1:2; Did you mean 'slope'",
                "slope; --vary",
                "slope=1:2:0; step is zero",
                "slope=0:1:1e-9; limit",
                "slope=1:x; --vary",
                "slope=1,0; with slope = 0"
            })
    void badSweepsAreRefused(String vary, String message) {
        Run run = desk.run("sweep", Desk.LOGISTIC.replace("[-10, 10]", "[-.inf, .inf]"), "--vary", vary);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
