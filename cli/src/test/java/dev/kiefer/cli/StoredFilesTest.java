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

/** Files that release 1.0.0 wrote must open whole in every later one. Never change them to make this pass. */
class StoredFilesTest {
    private static final Path STORED = Path.of("src/test/resources/format-1");
    private static final Path PROBLEM = STORED.resolve("problem.yaml");

    private static Run storedResult() throws IOException {
        return new Run(0, Files.readString(STORED.resolve("result.json")), "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"result.json", "runs.csv", "runs.xlsx"})
    void aStoredDesignHasTheValueThatWasStoredWithIt(String name) throws IOException {
        assertThat(Run.of("assess", PROBLEM, STORED.resolve(name), "--json").number("value"))
                .isCloseTo(storedResult().number("value"), within(1e-9));
    }

    @Test
    void theStoredProblemStillGivesEveryFieldAndAsGoodADesign() throws IOException {
        Run now = Run.of("design", PROBLEM, "--json");
        assertThat(now.json().entries().keySet())
                .containsAll(storedResult().json().entries().keySet());
        assertThat(now.number("value")).isGreaterThan(storedResult().number("value") - 1e-6);
    }

    @Test
    void aResultOfALaterFormatIsRefusedRatherThanMisread(@TempDir Path folder) throws IOException {
        Path later = Files.writeString(
                folder.resolve("later.json"), storedResult().out().replace("\"format\": 1", "\"format\": 2"));
        Run.of("assess", PROBLEM, later).refused("later.json:2:", "format 2");
    }
}
