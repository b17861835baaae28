package dev.kiefer.integration.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.engine.DesignResult;
import dev.kiefer.integration.audit.oracle.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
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
        Trial trial = new Trial(file(name), seed);
        trial.assertSound(trial.verdict());
    }

    @ParameterizedTest
    @CsvSource({"dropped-speck, 1540", "next-level, 1838", "next-level-constrained, 1773", "twin-alternatives, 1"})
    void theDesignIsItsOwnProof(String name, long seed) throws IOException {
        Verdict verdict = new Trial(file(name), seed).verdict();
        assertThat(verdict.kind()).as(verdict.detail()).isEqualTo(Verdict.Kind.CONFIRMED);
    }

    @Test
    void twinAlternativesGetAWarning() {
        assertThat(new Trial(file("twin-alternatives"), 1).design().warnings())
                .anyMatch(warning -> warning.contains("give each continuous factor a step"));
    }

    /** On the line x1 = −x0 only the difference of the two slopes matters. */
    @Test
    void theClosestRivalDoesNotFitRoundingErrors() throws IOException {
        Trial trial = new Trial(file("collinear-optimum"), 1);
        trial.assertSound(trial.verdict());
        Map<String, Double> rival = trial.design().findings().stream()
                .filter(finding -> finding.key().equals("closestRival"))
                .findFirst()
                .orElseThrow()
                .values();
        double first = rival.get("x0");
        double second = rival.get("x1");
        assertThat(first - second).isCloseTo(0.8422, within(1e-3));
        assertThat(first).isBetween(-10.0, 10.0);
    }

    /** The oracle confirms this value, but takes too long to be asked each time. */
    @Test
    void aFlatRivalIsFittedToTheEnd() {
        DesignResult result = new Trial(file("flat-rival"), 1).design();
        assertThat(result.value()).isCloseTo(10.68709, within(1e-5));
        assertThat(result.design().units()).hasSize(4);
    }
}
