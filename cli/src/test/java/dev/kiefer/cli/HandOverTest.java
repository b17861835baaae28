package dev.kiefer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing is lost where one command, or one step of it, takes over from another. */
class HandOverTest {
    private static final String LOGISTIC =
            "factors: {x: {range: [0, 5], step: 0.25}}, model: {family: binomial, formula: y ~ x, parameters: [-2, 1]}";

    private final Path folder;

    HandOverTest(@TempDir Path folder) {
        this.folder = folder;
    }

    private Path problem(String entries) throws IOException {
        return Files.writeString(folder.resolve("problem.yaml"), "{" + entries + "}\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "factors: {age: {categories: [5–10, 11–20]}}, model: {formula: ~ age}",
                "factors: {x: {range: [0, 1]}}, model: {type: glmm, family: poisson, formula: ~ x, parameters: [0, 1], block-size: 1, variance: 0.5}"
            })
    void aSavedResultIsReadBack(String entries) throws IOException {
        Path problem = problem(entries);
        Path saved = folder.resolve("design.json");
        double value = Run.of("design", problem, "--json", "--out", saved).number("value");
        assertThat(Run.of("assess", problem, saved, "--json").number("value")).isCloseTo(value, within(1e-9));
    }

    @Test
    void eachStepOfASweepKeepsItsOwnLimitOnReplicates() throws IOException {
        Path problem = problem(LOGISTIC + ", constants: {m: 3}, runs: 6, max-replicates: m");
        assertThat(Run.of("sweep", problem, "--vary", "m=3,1", "--json")
                        .at("steps", 1, "design")
                        .items())
                .hasSize(6);
    }

    @Test
    void sizeTakesAnAlgorithmForExactDesignsOnly() throws IOException {
        Path problem = problem(LOGISTIC);
        assertThat(Run.of(
                                "size",
                                problem,
                                "--power",
                                0.7,
                                "--simulations",
                                300,
                                "--algorithm",
                                "perturbation",
                                "--json")
                        .number("runs"))
                .isBetween(10.0, 40.0);
    }

    @Test
    void simulateWarnsOfRunsOutsideTheRegion() throws IOException {
        Path design = Files.writeString(folder.resolve("design.csv"), "x,count\n0,10\n6,10\n");
        assertThat(Run.of("simulate", problem(LOGISTIC), design, "--simulations", 100)
                        .succeeded()
                        .err())
                .contains("outside the region");
    }

    @Test
    void aFilledSheetThatCannotBeReadIsStillNotReplaced() throws IOException {
        String filled = "run,x,y\n1,0.5,1\n2,\"3.5,0\n";
        Path sheet = Files.writeString(folder.resolve("runs.csv"), filled);
        Run.of("design", problem(LOGISTIC), "--runs", 4, "--out", sheet, "--force")
                .refused("may hold results");
        assertThat(sheet).hasContent(filled);
    }

    @Test
    void aFitInBlocksNamesTermsThatItsRunsCannotTellApart() throws IOException {
        Path problem = problem(
                "factors: {x: {range: [0, 1]}}, model: {type: glmm, family: poisson, formula: y ~ x + I(x^2), block-size: 2, variance: 0.5}");
        Path data =
                Files.writeString(folder.resolve("data.csv"), "block,x,y\n1,0,1\n1,1,4\n2,0,2\n2,1,6\n3,0,0\n3,1,3\n");
        Run.of("fit", problem, data).refused("I(x^2)", "Add runs at other settings");
    }
}
