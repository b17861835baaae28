package dev.kiefer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rules in each command, as a user meets them. */
class RulesCommandsTest {
    private static final String ARMS = """
            factors: {arm: {categories: [placebo, drug]}}
            model: {family: binomial, formula: cured ~ arm, parameters: [-1, 2]}
            """;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static String words(Run run) {
        return run.succeeded().out().replace('\n', ' ');
    }

    @Test
    void designSaysWhatMoreBudgetWouldAdd() {
        assertThat(words(Run.of("design", Run.EXAMPLES.resolve("rules-budget.yaml"))))
                .contains("binds: 401 in place of 400 would add about 0.25% to the efficiency")
                .contains("as efficient as any other within the rules");
    }

    @Test
    void pricesAndLimitsComeFromTheCandidates() {
        Run run = Run.of("design", Run.EXAMPLES.resolve("tables/strata.yaml"), "--json")
                .succeeded();

        assertThat(run.number("rules", 0, "total")).isBetween(8960.0, 9000.0);
        assertThat(run.at("rules", 1, "rule").text()).isEqualTo("max-replicates");
        assertThat(run.number("certificate", "efficiencyAtLeast")).isGreaterThan(0.99);
    }

    @Test
    void eachAnimalIsOnTheSheetOnceAndInOrder() throws IOException {
        Path sheet = folder.resolve("sheet.csv");

        Run.of("design", Run.EXAMPLES.resolve("tables/units.yaml"), "--out", sheet)
                .succeeded();

        assertThat(Files.readAllLines(sheet).stream().skip(1).map(row -> Integer.parseInt(row.split(",", -1)[1])))
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 12).boxed().toList());
    }

    @Test
    void assessNamesTheRulesThatADesignBreaksAndTakesItsSize() throws IOException {
        Path problem = file("p.yaml", ARMS + "rules: [count(arm == \"placebo\") <= 4, share(arm == \"drug\") >= 0.3]");

        assertThat(words(Run.of("assess", problem, file("d.csv", "arm,count\nplacebo,6\ndrug,6\n"))))
                .contains("It breaks the rule count(arm == \"placebo\") <= 4 (it has 6).")
                .contains("the optimal design (12 runs)")
                .doesNotContain("breaks the rule share");
    }

    @Test
    void underFreeRunsAssessComparesWholeDesigns() throws IOException {
        Path problem = file("p.yaml", ARMS + "runs: free\nrules: [count() <= 20]");

        Run run = Run.of("assess", problem, file("d.csv", "arm,count\nplacebo,5\ndrug,5\n"), "--json")
                .succeeded();

        assertThat(run.number("efficiency")).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void aSweepKeepsTheRuleAtEveryStep() throws IOException {
        Path problem =
                file("p.yaml", ARMS + "constants: {most: 5}\nruns: 10\nrules: [count(arm == \"placebo\") <= most]");

        Run run = Run.of("sweep", problem, "--vary", "most=4,3,2", "--json").succeeded();

        assertThat(IntStream.range(0, 3).mapToObj(step -> run.number("steps", step, "design", 0, "count")))
                .containsExactly(4.0, 3.0, 2.0);
    }

    @Test
    void nextCountsThoseWhoAreAllocatedOnlyWhenAsked() throws IOException {
        Path problem =
                file("p.yaml", ARMS + "runs: 6\nrules: [{rule: count(arm == \"placebo\") <= 6, cumulative: true}]");
        Path data = file("d.csv", "arm,cured\nplacebo,0\nplacebo,1\ndrug,1\ndrug,0\nplacebo,\nplacebo,\nplacebo,\n");

        Run without = Run.of("next", problem, data, "--json").succeeded();
        Run with = Run.of("next", problem, data, "--pending", "--json").succeeded();

        assertThat(without.number("design", 0, "count")).isEqualTo(3);
        assertThat(without.err()).contains("add --pending");
        assertThat(with.number("design", 0, "count")).isEqualTo(1);
    }

    @Test
    void theSearchForAMissingOutcomeKeepsTheRulesToo() throws IOException {
        Path problem = file("p.yaml", """
                factors: {dose: {range: [0, 100]}}
                model: {family: binomial, formula: dead ~ dose, parameters: [-4, 2]}
                runs: 4
                rules: [count(dose == 0) >= 2]
                """);

        Run run = Run.of("next", problem, file("d.csv", "dose,dead\n1,0\n1,0\n3,0\n3,0\n"), "--json")
                .succeeded();

        assertThat(run.at("chosenFor").text()).isEqualTo("search");
        assertThat(run.number("rules", 0, "total")).isGreaterThanOrEqualTo(2);
        assertThat(run.number("design", 1, "points", 0, "dose")).isGreaterThan(3);
    }

    @Test
    void sizeTriesOnlyTheSizesThatTheRulesAllow() throws IOException {
        Run run = Run.of("size", file("p.yaml", ARMS + "rules: [share(arm == \"placebo\") == 0.2]"), "--json")
                .succeeded();

        assertThat(run.number("runs") % 5).isZero();
        assertThat(run.number("power")).isGreaterThanOrEqualTo(0.8);
    }

    @Test
    void sizeSaysWhenTheBudgetCannotBuyThePower() throws IOException {
        Run.of("size", file("p.yaml", ARMS + "rules: [sum(10) <= 120]")).refused("12 runs gave", "Loosen a rule");
    }
}
