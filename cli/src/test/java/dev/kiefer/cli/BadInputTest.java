package dev.kiefer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input gets status 2, its file, line, cause and remedy, and no output file. */
class BadInputTest {
    private static final String GOOD = """
            factors:
              dose: {range: [0, 10]}
            model:
              family: binomial
              formula: ~ dose
              parameters: {(Intercept): -4, dose: 1}
            """;

    @TempDir
    Path folder;

    private Path problem(String text) throws IOException {
        return Files.writeString(folder.resolve("p.yaml"), text);
    }

    /** Each row replaces some text of the good problem; a semicolon stands for a line end. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "factors:|factor:|1|Did you mean 'factors'?",
                "range|rnage|2|Did you mean 'range'?",
                "binomial|binomal|4|Did you mean 'binomial'?",
                "~ dose|~ dos|5|Did you mean 'dose'?",
                "dose: 1}|dsoe: 1}|6|Did you mean 'dose'?",
                "10]}|10}|2|the YAML is broken",
                "parameters: {(Intercept): -4, dose: 1}|link: logit|3|(Intercept), dose",
                "{(Intercept): -4, dose: 1}|[1, 2, 3]|6|(Intercept), dose",
                "[0, 10]|[10, 0]|2|runs from 10 to 0",
                "dose: 1}|dose: 1};runs: 1|7|2 parameters",
                "dose: 1}|dose: 1};constraints: [dose > 11]|7|constraint",
                "dose: 1}|dose: 1};existing: done.csv;runs: 4|7|done.csv does not exist",
                "dose: 1}|dose: 1};algorithm: newtno|7|Did you mean 'newton'?"
            })
    void aFaultInTheProblemIsPlacedAndExplained(String good, String bad, int line, String message) throws IOException {
        Path out = folder.resolve("runs.csv");
        Run.of("design", problem(GOOD.replace(good, bad.replace(';', '\n'))), "--out", out)
                .refused("p.yaml:" + line + ":", message);
        assertThat(out).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{levels: [0, 1]}|family: binomial, formula: ~ dose + I(dose^2), parameters: [0, 1, 1]|I(dose^2)",
                "{range: [0, 10]}|family: binomial, formula: ~ log(dose - 1), parameters: [0, 1]|log(dose - 1)",
                "{range: [0, 10]}|family: binomial, link: log, formula: ~ dose, parameters: [-1, 1]|dose = ",
                "{range: [0, .inf]}|family: poisson, formula: ~ dose, parameters: [0, 1]|without bound"
            })
    void aModelThatTheRegionCannotBearIsRefused(String factor, String model, String message) throws IOException {
        Run run = Run.of("design", problem("factors: {dose: " + factor + "}\nmodel: {" + model + "}\n"));
        run.refused(message);
        assertThat(run.err()).containsPattern("p\\.yaml:[12]: ");
    }

    @Test
    void aFormulaIsNotExpandedBeyondItsLimit() throws IOException {
        List<String> names =
                IntStream.rangeClosed('a', 'z').mapToObj(Character::toString).toList();
        String factors = names.stream().map(name -> name + ": {range: [0, 1]}").collect(Collectors.joining(", "));
        Run.of(
                        "design",
                        problem("factors: {" + factors + "}\nmodel: {formula: ~ (" + String.join(" + ", names)
                                + ")^26}"))
                .refused("p.yaml:2:", "limit on expanded formula terms");
    }

    @Test
    void anEmptyOrMissingFileIsNamed() throws IOException {
        Run.of("design", problem("")).refused("p.yaml:1: the file is empty", "kiefer init");
        Run.of("design", folder.resolve("gone.yaml")).refused("gone.yaml: the file does not exist");
        Run.of("design", folder).refused("this is a folder");
    }

    @Test
    void anOutputFileIsReplacedOnlyWithForceAndOnlyByAResult() throws IOException {
        Path out = Files.writeString(folder.resolve("runs.csv"), "old");
        Run.of("design", problem(GOOD), "--out", out).refused("runs.csv: the file already exists", "--force");
        Run.of("design", problem(GOOD), "--runs", 1, "--out", out, "--force").refused("p.yaml");
        assertThat(out).hasContent("old");
        Run.of("design", problem(GOOD), "--out", out, "--force").succeeded();
        assertThat(out).content().startsWith("dose,weight\n");
    }

    @Test
    void aTableThatTheProblemNamesIsNeverReplaced() throws IOException {
        Path done = Files.writeString(folder.resolve("done.csv"), "dose\n1\n");
        Run.of("design", problem(GOOD + "existing: done.csv\nruns: 2"), "--out", done, "--force")
                .refused("never replaced");
        assertThat(done).hasContent("dose\n1\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "--rusn 3|Did you mean '--runs'?",
                "--runs many|'many' is not a whole number",
                "--runs -3|runs",
                "--runs|--runs",
                "--set gamma|--set gamma=1.5",
                "--set gamma=1|unknown constant 'gamma'",
                "--time-limit soon|'soon' is not a time",
                "--threads 0|--threads: the number of threads is 0",
                "--out runs.txt|.csv, .xlsx or .json",
                "--out nowhere/runs.csv|the folder nowhere does not exist",
                "--plugins nowhere|nowhere",
                "extra|'extra' is one too many"
            })
    void aFaultInTheOptionsIsExplained(String options, String message) throws IOException {
        Run.of(Stream.concat(Stream.of("design", problem(GOOD)), Stream.of(options.split(" ")))
                        .toArray())
                .refused(message);
    }

    @Test
    void aMissingOrMisspeltCommandIsExplained() {
        Run.of().refused("no command", "design");
        Run.of("desing").refused("Did you mean 'design'?");
        Run.of("--json", "design").refused("Put the command first");
        Run.of("design").refused("PROBLEM", "kiefer design --help");
        Run.of("init", "beetle").refused("Did you mean 'beetles'?");
    }
}
