package dev.kiefer.cli.attack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.cli.Run;
import dev.kiefer.cli.attack.oracle.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small problems on which the search once failed. Each file's first line says what makes it hard. */
class HardProblemsTest {
    private static Path file(String name) {
        return Path.of("src/test/resources/hard-problems", name + ".yaml");
    }

    @ParameterizedTest
    @CsvSource({"repeated-eigenvalue, 606", "singular-subset, 885", "stranded-rival, 1"})
    void theOracleFindsNoFault(String name, long seed) throws IOException {
        Trial trial = Trial.of(file(name), seed);
        trial.assertSound(trial.verdict());
    }

    @ParameterizedTest
    @CsvSource({"dropped-speck, 1540", "next-level, 1838", "next-level-constrained, 1773", "twin-alternatives, 1"})
    void theDesignIsItsOwnProof(String name, long seed) throws IOException {
        Verdict verdict = Trial.of(file(name), seed).verdict();
        assertThat(verdict.kind()).as(verdict.detail()).isEqualTo(Verdict.Kind.CONFIRMED);
    }

    @Test
    void twinAlternativesGetAWarning() {
        assertThat(Trial.of(file("twin-alternatives"), 1).run().err()).contains("give each continuous factor a step");
    }

    /** On the line x1 = −x0 only the difference of the two slopes matters. */
    @Test
    void theClosestRivalDoesNotFitRoundingErrors() throws IOException {
        Trial trial = Trial.of(file("collinear-optimum"), 1);
        trial.assertSound(trial.verdict());
        double first = trial.run().number("findings", "closestRival", "x0");
        double second = trial.run().number("findings", "closestRival", "x1");
        assertThat(first - second).isCloseTo(0.8422, within(1e-3));
        assertThat(first).isBetween(-10.0, 10.0);
    }

    /** The oracle confirms this value, but takes too long to be asked each time. */
    @Test
    void aFlatRivalIsFittedToTheEnd() {
        Run run = Trial.of(file("flat-rival"), 1).run();
        assertThat(run.number("value")).isCloseTo(10.68709, within(1e-5));
        assertThat(run.at("design").items()).hasSize(4);
    }
}
