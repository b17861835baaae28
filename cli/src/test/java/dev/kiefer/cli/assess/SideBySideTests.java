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

/** Several designs at once, or one design at several values of a constant, and what is said of each. */
class SideBySideTests {
    private static final String UNCERTAIN = Desk.LOGISTIC.replace("[0, slope]", "[0, {uniform: [slope/2, 2]}]");
    private static final String TARGET = "targets: {ED50: {type: ED, factor: x, mean: 0.5}}\n";

    private final Desk desk;

    SideBySideTests(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    private static String words(Run run) {
        assertThat(run.status()).as(run.err()).isZero();
        return run.out().replaceAll("\\s+", " ");
    }

    @Test
    void eachDesignGetsWhatItWouldAlone() {
        List<String> designs = List.of(desk.table("x", "-1", "1"), desk.table("x", "-3", "0", "3"));
        Node together = desk.assess(UNCERTAIN + TARGET, designs.get(0), designs.get(1), "optimum", "--draws", "50");

        assertThat(at(together, "designs").items()).hasSize(3);
        for (int k = 0; k < designs.size(); k++) {
            Node alone = desk.assess(UNCERTAIN + TARGET, designs.get(k), "--draws", "50");
            for (String key : List.of("efficiency", "distribution", "standardErrors", "targets", "diagnostics")) {
                assertThat(at(at(together, "designs").items().get(k), key))
                        .hasToString(at(alone, key).toString());
            }
        }
    }

    @Test
    void theBestComesFirstAndNamesakesAreToldApart() throws IOException {
        Files.createDirectory(desk.folder().resolve("old"));
        String poor = desk.file("old/plan.csv", "x\n-0.2\n0.2\n");
        String good = desk.file("plan.csv", "x\n-1.5\n1.5\n");

        assertThat(words(desk.run("assess", Desk.LOGISTIC, poor, good)))
                .startsWith("The design in " + good + " (2 runs) is 99.9% as efficient as the optimal design")
                .contains("It is ahead of " + poor);
    }

    @Test
    void theOptimumIsNotComparedWithItself() {
        assertThat(words(desk.run("assess", Desk.LOGISTIC, "optimum")))
                .startsWith("The optimal design is certified to be 100% efficient")
                .doesNotContain("as efficient as the optimal", "optimum (");
    }

    /** The optimum for a slope of one is 57.56% efficient at a slope of two. */
    @Test
    void maximinStatesTheWorstCase() {
        String problem = UNCERTAIN + "uncertainty: maximin\n";

        assertThat(words(desk.run("assess", problem, desk.table("x", "-1.5434", "1.5434"), "--draws", "20")))
                .contains("In the worst case that the parameters allow, it is 57.6% as efficient")
                .doesNotContain("prior");
    }

    /** At the ED50 a run has the weight 1/4, and the ten that were made count with the fifteen new ones. */
    @Test
    void targetsCountTheRunsAlreadyMade() {
        desk.file("done.csv", "x,count\n0,10\n");
        String problem = Desk.LOGISTIC + "criterion: {type: ED, factor: x, mean: 0.5}\nexisting: done.csv\nruns: 15\n";

        for (Node result : List.of(desk.json("design", problem), desk.assess(problem, "optimum"))) {
            assertThat(number(result, "targets", "target", "value")).isCloseTo(0, within(1e-9));
            assertThat(number(result, "targets", "target", "standardError"))
                    .isCloseTo(Math.sqrt(4.0 / 25), within(1e-6));
        }
    }

    @Test
    void aConstantCanBeVaried() throws IOException {
        String design = desk.table("x", "-1.5434", "1.5434");
        List<Node> steps = at(desk.assess(Desk.LOGISTIC, design, "--vary", "slope=0.5,2"), "steps")
                .items();
        Run drawn = desk.run(
                "assess", UNCERTAIN, design, "--vary", "slope=1,2,3", "--draws", "20", "--plots", desk.path("plots"));

        assertThat(number(steps.get(0), "efficiency")).isCloseTo(0.7452, within(1e-4));
        assertThat(number(steps.get(1), "efficiency")).isCloseTo(0.5756, within(1e-4));
        assertThat(words(drawn)).contains("at slope = 1, falling to");
        assertThat(Files.readString(desk.folder().resolve("plots/efficiency.svg")))
                .contains("slope = 1", "slope = 2", "slope = 3");
    }

    @ParameterizedTest
    @CsvSource({
        "factorial ccd ccd:2 ccd:3 ccd:4 ccd:5 ccd:6, limit of 6",
        "factorial --omitted z, in the omitted terms",
        "factorial --omitted x, add nothing",
        "factorial --respondents 20, not one of choices",
        "factorial --alpha 2, --alpha",
        "factorial --vary slop=1:2, Did you mean 'slope'"
    })
    void badArgumentsAreRefused(String arguments, String message) {
        Run run = desk.run("assess", Desk.LOGISTIC, arguments.split(" ", -1));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
