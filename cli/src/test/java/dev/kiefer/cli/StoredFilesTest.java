package dev.kiefer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that release 1.0.0 wrote must open whole in every later one. Never change them to make this pass. */
class StoredFilesTest {
    private static final Path STORED = Path.of("src/test/resources/format-1");
    private static final Path PROBLEM = STORED.resolve("problem.yaml");

    private static Run stored(String name) throws IOException {
        return new Run(0, Files.readString(STORED.resolve(name)), "");
    }

    @ParameterizedTest
    @CsvSource({
        "problem.yaml,result.json,result.json",
        "problem.yaml,runs.csv,result.json",
        "problem.yaml,runs.xlsx,result.json",
        "problem.yaml,results.csv,result.json",
        "problem.yaml,size.json,size.json",
        "blocks.yaml,blocks-runs.csv,blocks-runs.json",
        "blocks.yaml,blocks-runs.json,blocks-runs.json",
        "blocks.yaml,blocks-weights.csv,blocks-weights.json",
        "blocks.yaml,blocks-weights.json,blocks-weights.json"
    })
    void aStoredDesignHasTheValueThatWasStoredWithIt(String problem, String design, String result) throws IOException {
        assertThat(Run.of("assess", STORED.resolve(problem), STORED.resolve(design), "--against", "factorial", "--json")
                        .number("value"))
                .isCloseTo(stored(result).number("value"), within(1e-9));
    }

    @Test
    void theStoredProblemStillGivesAsGoodADesign() throws IOException {
        assertThat(Run.of("design", PROBLEM, "--json").number("value"))
                .isGreaterThan(stored("result.json").number("value") - 1e-6);
    }

    @Test
    void theFilledSheetStillGivesTheSameFit() throws IOException {
        assertThat(Run.of("fit", PROBLEM, STORED.resolve("results.csv"), "--json")
                        .number("coefficients", "dose", "estimate"))
                .isCloseTo(stored("fit.json").number("coefficients", "dose", "estimate"), within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({
        "result.json,design problem.yaml",
        "assess.json,assess blocks.yaml blocks-runs.csv --draws 4",
        "sweep.json,sweep problem.yaml --vary gamma=1",
        "fit.json,fit problem.yaml results.csv",
        "next.json,next problem.yaml results.csv --runs 2",
        "simulate.json,simulate problem.yaml runs.csv --simulations 20",
        "size.json,size problem.yaml --term dose --simulations 20"
    })
    void everyCommandStillGivesEveryField(String result, String command) throws IOException {
        Run now = Run.of(Stream.of((command + " --json").split(" ", -1))
                .map(word -> word.contains(".") ? STORED.resolve(word) : word)
                .toArray());
        assertThat(fields(now.json(), "").toList())
                .containsAll(fields(stored(result).json(), "").toList());
    }

    /** The path of every field. Which plugins a search uses is no promise. */
    private static Stream<String> fields(Node node, String path) {
        if (node.isList()) {
            return Stream.concat(
                    Stream.of(path + "[]"),
                    node.items().stream().filter(Node::isMap).flatMap(item -> fields(item, path + "[]")));
        }
        return node.isMap() && !node.entries().isEmpty() && !path.endsWith(".plugins")
                ? node.entries().entrySet().stream()
                        .flatMap(field -> fields(field.getValue(), path + "." + field.getKey()))
                : Stream.of(path);
    }

    @Test
    void aResultOfALaterFormatIsRefusedRatherThanMisread(@TempDir Path folder) throws IOException {
        Path later = Files.writeString(
                folder.resolve("later.json"), stored("result.json").out().replace("\"format\": 1", "\"format\": 2"));
        Run.of("assess", PROBLEM, later).refused("later.json:2:", "format 2");
    }
}
