package dev.kiefer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands write and read back when blocks differ in size. */
class UnequalBlocksCommandsTest {
    private static final String PLOTS = """
            constants: {slope: 1}
            factors: {w: {levels: [-1, 1]}, x: {range: [-1, 1]}}
            model: {type: glmm, family: poisson, formula: y ~ w + x, parameters: [1, 0.5, slope], variance: 0.3, whole-plot: w, block-size: [3, 1, 2]}
            """;

    @TempDir
    Path folder;

    private Path problem(String more) throws IOException {
        return Files.writeString(folder.resolve("plots.yaml"), PLOTS + more);
    }

    @Test
    void everySavedFormOfADesignIsReadBack() throws IOException {
        Path problem = problem("runs: 12");
        Path page = folder.resolve("page.html");
        Run design = Run.of("design", problem, "--json", "--out", folder.resolve("sheet.xlsx"), "--report", page);
        Files.writeString(folder.resolve("saved.json"), design.succeeded().out());
        assertThat(Files.readString(page))
                .contains("6 blocks of 1 to 3 (12 runs)")
                .doesNotContain("NaN");
        for (String saved : List.of("sheet.xlsx", "saved.json")) {
            Run assessed = Run.of("assess", problem, folder.resolve(saved), "--json", "--report", page, "--force");
            assertThat(assessed.number("efficiency")).isCloseTo(1, within(1e-9));
            assertThat(assessed.at("warnings").items()).isEmpty();
            assertThat(Files.readString(page)).contains("block for block").doesNotContain("NaN");
        }
    }

    @Test
    void aSweepShowsNoAbsentRun() throws IOException {
        Path table = folder.resolve("sweep.csv");
        Path page = folder.resolve("sweep.html");
        Run.of("sweep", problem(""), "--vary", "slope=1:2:1", "--out", table, "--report", page)
                .succeeded();
        assertThat(Files.readString(table)).contains("block").doesNotContain("NaN", ",,");
        assertThat(Files.readString(page)).doesNotContain("NaN");
    }

    @Test
    void rulesCountOnlyTheRunsOnTheSheet() throws IOException {
        Path sheet = folder.resolve("sheet.csv");
        Run design = Run.of(
                "design",
                problem("runs: 12\nrules: [count(x == 0) >= 5, count(x != 0) <= 9]"),
                "--json",
                "--out",
                sheet);
        assertThat(design.at("rules").items()).hasSize(2);
        assertThat(design.number("rules", 0, "total")).isEqualTo(5);
        assertThat(design.number("rules", 1, "total")).isEqualTo(7);
        assertThat(Files.readAllLines(sheet))
                .hasSize(13)
                .filteredOn(row -> row.endsWith(",0,"))
                .hasSize(5);
    }

    @Test
    void theRunsCannotBeFree() throws IOException {
        Run.of("design", problem("runs: free\nrules: [count() <= 12]")).refused("differ in size");
    }
}
