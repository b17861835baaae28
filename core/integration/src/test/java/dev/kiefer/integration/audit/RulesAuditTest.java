package dev.kiefer.integration.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.integration.audit.oracle.Audit;
import dev.kiefer.integration.audit.oracle.Clash;
import dev.kiefer.integration.audit.oracle.Entry;
import dev.kiefer.integration.audit.oracle.Enumeration;
import dev.kiefer.integration.audit.oracle.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The oracle catches each kind of fault when one is planted in a true result of a problem with rules. */
class RulesAuditTest {
    private static final String RANGE = "{range: [-5, 5]}";
    private static final String GRID = "{range: [-3, 3], step: 1}";

    @TempDir
    Path folder;

    /** A logistic curve in x0. Semicolons part the further keys. */
    private Path problem(String factor, String keys) throws IOException {
        return Files.writeString(
                Files.createTempFile(folder, "problem", ".yaml"),
                "factors: {x0: " + factor + "}\nmodel: {family: binomial, formula: ~ x0, parameters: [0, 1]}\n"
                        + keys.replace("; ", "\n") + "\n");
    }

    private static Entry withBound(Entry result, double bound) {
        return result.with("certificate", Map.of("efficiencyAtLeast", bound));
    }

    /** The best design under a tight rule is not the best under a loose one, which in turn breaks the tight one. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rules: [mean(x0) <= %s]                                     | -0.5 | -0.499
            rules: [share(x0 == 0.3) >= %s]                             | 0.2  | 0.199
            rules: [share(x0 > %s) <= 0.1]                              | 1    | 1.001
            criterion: E; rules: [mean(x0^2) <= %s]                     | 0.5  | 0.501
            runs: 6; rules: [count(x0 > 0) <= %s]                       | 1    | 2
            runs: 6; include: [{at: {x0: 0}, runs: %s}]                 | 2    | 1
            runs: free; rules: [sum(1 + x0^2) <= %s]                    | 12   | 14
            """)
    void aFalseBoundAndABrokenRuleAreCaught(String keys, String tight, String loose) throws IOException {
        Trial strict = new Trial(problem(RANGE, keys.formatted(tight)), 1);
        Trial lenient = new Trial(problem(RANGE, keys.formatted(loose)), 1);
        strict.assertSound(strict.verdict());
        assertThat(Audit.of(lenient.problem(), strict.result()).kind()).isEqualTo(Verdict.Kind.FALSE_BOUND);
        assertThat(Audit.of(strict.problem(), lenient.result()).kind()).isEqualTo(Verdict.Kind.INVALID_DESIGN);
    }

    @Test
    void aBoundUnderLimitsOnReplicatesIsCheckedClosely() throws IOException {
        Trial trial = new Trial(problem(GRID, "runs: 5; max-replicates: 1"), 1);
        trial.assertSound(trial.verdict());
        double bound = trial.design().certificate().efficiencyAtLeast();
        assertThat(Audit.of(trial.problem(), withBound(trial.result(), bound + 1e-3))
                        .kind())
                .isEqualTo(Verdict.Kind.FALSE_BOUND);
    }

    @ParameterizedTest
    @CsvSource({"'rules: [mean(x0) <= -0.5]', 0.99999", "'runs: free; rules: [sum(1 + x0^2) <= 12]', 0.8"})
    void aLowBoundIsCaught(String keys, double bound) throws IOException {
        Trial trial = new Trial(problem(RANGE, keys), 1);
        assertThat(Audit.of(trial.problem(), withBound(trial.result(), bound)).kind())
                .isEqualTo(Verdict.Kind.UNCERTIFIED);
    }

    @Test
    void aClashMustBeTrueAndSmallest() throws IOException {
        String low = "'share(x0 == 0.3) >= 0.6'";
        String high = "'share(x0 > 1) >= 0.5'";
        String idle = "'mean(x0) <= 4'";
        Trial trial = new Trial(problem(RANGE, "rules: [" + low + ", " + idle + ", " + high + "]"), 1);
        assertThat(trial.verdict().kind()).isEqualTo(Verdict.Kind.CLASH);
        assertThat(Clash.of(trial.problem(), low + idle).kind()).isEqualTo(Verdict.Kind.FALSE_CLASH);
        assertThat(Clash.of(trial.problem(), low + idle + high).kind()).isEqualTo(Verdict.Kind.FALSE_CLASH);
    }

    @ParameterizedTest
    @CsvSource({"'', mean(x0) <= -0.5", "'runs: 8; ', sum(x0^2) <= 8", "'runs: free; ', sum(1 + x0^2) <= 40"})
    void aWrongPriceIsCaught(String runs, String rule) throws IOException {
        Trial trial = new Trial(problem(RANGE, runs + "rules:;   - " + rule), 1);
        double price = trial.design().rules().get(0).price().orElseThrow();
        MovedBound moved = new MovedBound(trial);
        assertThat(moved.flaw()).isEmpty();
        for (double wrong : new double[] {0, price / 1.2, 1.2 * price}) {
            assertThat(moved.confirms(rule, wrong)).as("the price %s", wrong).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rules: [{type: spacing, of: x0, least: 1}]
            rules: [{type: distinct, most: 2}]; include: [{at: {x0: 0}, runs: 1}]
            rules: [{each: [x0], rule: count() <= 1}]
            balance: [x0]
            """)
    void enumerationCatchesASecondBestAndABrokenRule(String keys) throws IOException {
        Trial ruled = new Trial(problem(GRID, "runs: 6; " + keys), 1);
        Trial free = new Trial(problem(GRID, "runs: 6"), 1);
        Enumeration all = new Enumeration(ruled.problem());
        ruled.assertSound(all.verdict(ruled.result()));
        assertThat(all.verdict(free.result()).kind()).isEqualTo(Verdict.Kind.INVALID_DESIGN);
        assertThat(new Enumeration(free.problem()).verdict(ruled.result()).kind())
                .isEqualTo(Verdict.Kind.WRONG_VALUE);
    }

    @Test
    void enumerationCatchesANeedlessRefusalAndAWrongCulprit() throws IOException {
        String idle = "the rule 'sum(x0) <= 1' cannot hold";
        assertThat(new Enumeration(problem(GRID, "runs: 3; rules: [sum(x0) <= 1]"))
                        .verdict(idle)
                        .kind())
                .isEqualTo(Verdict.Kind.REFUSED);
        Enumeration odd = new Enumeration(problem(GRID, "runs: 3; rules: [sum(x0) <= 1, share(x0 > 0) == 0.5]"));
        assertThat(odd.verdict(idle).kind()).isEqualTo(Verdict.Kind.FALSE_CLASH);
        assertThat(odd.verdict("the rule 'share(x0 > 0) == 0.5' cannot hold").kind())
                .isEqualTo(Verdict.Kind.CLASH);
    }
}
