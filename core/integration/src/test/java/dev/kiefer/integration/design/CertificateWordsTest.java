package dev.kiefer.integration.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.Extension;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Settings;
import dev.kiefer.integration.Problems;
import dev.kiefer.report.Report;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The words of a result claim no more than its certificate shows. */
class CertificateWordsTest {

    private static String text(String factor, String rest) {
        return words(
                Problems.KIEFER.design(Problems.of("factors:\n  x: " + factor + "\n" + rest), Settings.defaults()));
    }

    private static String words(DesignResult result) {
        return Report.of(result).text().replace('\n', ' ');
    }

    @Test
    void onlyAProofSaysThatNoneIsBetter() {
        String line = "model: {formula: ~ x}\nalgorithm: newton";

        assertThat(text("{levels: [-1, 0, 1]}", line)).contains("100% efficient, so none is better");
        assertThat(text("{range: [-1, 1]}", line))
                .contains("No better design was found")
                .doesNotContain("none is better", "100%");
    }

    @Test
    void anEnumerationOnASampleOfThePriorIsNoProof() {
        assertThat(text(
                        "{levels: [-1, 1]}",
                        "model: {family: binomial, formula: ~ x, parameters: [0, {uniform: [1, 2]}]}"))
                .doesNotContain("none is better", "100%");
    }

    /** Four runs for three parameters are (27/32)^⅓ = 94.5% efficient at best. */
    @Test
    void aDesignWithALowBoundIsNotHeadedOptimal() {
        String quadratic = "model: {formula: ~ x + I(x^2)}\nruns: ";

        assertThat(text("{range: [-1, 1]}", quadratic + 4)).startsWith("Best design found for criterion D: 4 runs");
        assertThat(text("{range: [-1, 1]}", quadratic + 6)).startsWith("D-optimal design: 6 runs");
    }

    @Test
    void aLongSearchThatIsOverdueGivesNoBound() {
        DesignResult result = overdue(12);

        assertThat(result.certificate().efficiencyAtLeast()).isZero();
        assertThat(words(result)).contains("Best design so far", "Certificate: none");
    }

    @Test
    void aBriefSearchIsMadeHoweverLateItIs() {
        assertThat(overdue(1).certificate().efficiencyAtLeast()).isPositive();
    }

    private static DesignResult overdue(int factors) {
        StringBuilder problem = new StringBuilder("factors:\n");
        StringBuilder formula = new StringBuilder("~ 1");
        for (int j = 0; j < factors; j++) {
            problem.append("  x" + j + ": {range: [-1, 1]}\n");
            formula.append(" + x" + j + " + I(x" + j + "^2)");
        }
        return Problems.with(Extension.of(
                        Optimizer.class, "dawdle", "waits until the job is overdue", given -> new Dawdler()))
                .design(
                        Problems.of(problem + "algorithm: dawdle\nmodel: {formula: " + formula + "}"),
                        Settings.defaults().withTimeLimit(Duration.ofMillis(1)));
    }

    private static final class Dawdler implements Optimizer {
        @Override
        public Optional<String> objection(Task task) {
            return Optional.empty();
        }

        @Override
        public Design optimize(Task task) {
            while (!task.workers().overdue()) {
                Thread.onSpinWait();
            }
            return task.start();
        }
    }
}
