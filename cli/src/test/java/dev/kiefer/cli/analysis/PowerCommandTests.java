package dev.kiefer.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flags, fields and reports of {@code simulate} and {@code size}. */
class PowerCommandTests {
    private static final String TRIAL = """
            factors: {dose: {levels: [0, 1, 2], units: mg}}
            models:
              - {name: steep, formula: y ~ dose, parameters: [0, 1]}
              - {name: gentle, formula: y ~ dose, parameters: [0, 0.7]}
            targets: {gain: {type: c, function: 2*dose, against: 0.2}}
            runs: 12
            """;

    @TempDir
    Path folder = Path.of("");

    private Run run(String command, String... more) throws IOException {
        Path problem = Files.writeString(folder.resolve("trial.yaml"), TRIAL);
        return Run.of(Stream.concat(Stream.of(command, problem, "--simulations", 200), Stream.of(more))
                .toArray());
    }

    @Test
    void aSimulationHasTargetsTestsAndEachModel() throws IOException {
        Run run = run("simulate", "optimum", "--alternative", "greater", "--dropout", "25%", "--json")
                .succeeded();

        assertThat(run.at("targets", "gain").entries()).containsKeys("power", "bias", "coverage", "medianWidth");
        assertThat(run.at("targets", "gain", "alternative").text()).isEqualTo("greater");
        assertThat(run.number("targets", "gain", "against")).isEqualTo(0.2);
        assertThat(run.number("expectedToComplete")).isEqualTo(9);
        assertThat(run.number("tests", "dose", "power"))
                .isEqualTo(run.number("overall", "power"))
                .isEqualTo(run.number("models", 0, "tests", "dose", "power"))
                .isGreaterThan(run.number("models", 1, "tests", "dose", "power"));
    }

    @Test
    void aSizeSaysWhichModelDecides() throws IOException {
        Run run = run("size", "--term", "gain", "--null", "-0.1", "--json").succeeded();

        assertThat(run.at("decidedBy", "model").text()).isEqualTo("gentle");
        assertThat(run.number("models", 1, "power")).isGreaterThanOrEqualTo(0.8).isLessThan(run.number("power"));
        assertThat(run.number("models", 1, "weight")).isEqualTo(0.5);
        assertThat(run.number("simulation", "targets", "gain", "against")).isEqualTo(-0.1);
    }

    @Test
    void aWidthIsReportedInPlaceOfAPower() throws IOException {
        Run run = run("size", "--width", "2", "--json").succeeded();

        assertThat(run.number("medianWidth")).isBetween(1.8, 2.0);
        assertThat(run.number("targetWidth")).isEqualTo(2);
        assertThat(run.json().entries()).doesNotContainKeys("power", "targetPower");
    }

    @Test
    void theReportOfASizeOpensWithItAndShowsTheProblemWithThoseRuns() throws IOException {
        Path report = folder.resolve("size.html");
        int runs = (int)
                run("size", "--json", "--report", report.toString()).succeeded().number("runs");

        assertThat(report)
                .content()
                .contains(
                        "<p>" + runs + " runs give a power of at least", "gain differs from 0.2", "runs: " + runs + "<")
                .doesNotContainPattern(">\\d+\\.5<");
    }

    @ParameterizedTest
    @CsvSource({
        "--alternative up, greater",
        "--null one, not a number",
        "--dropout 15, share",
        "--width 0, distance between",
        "--width 1 --power 0.9, one at a time"
    })
    void aBadFlagIsNamed(String flags, String advice) throws IOException {
        String[] words = flags.split(" ", -1);
        run("size", words).refused(words[0], advice);
    }
}
