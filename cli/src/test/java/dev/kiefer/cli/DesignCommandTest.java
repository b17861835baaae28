package dev.kiefer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.Table;
import dev.kiefer.cli.console.Console;
import dev.kiefer.cli.console.Interruption;
import dev.kiefer.formats.TableFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignCommandTest {
    private static final Path BEETLES = Run.EXAMPLES.resolve("beetles.yaml");
    private static final Path SURFACE = Run.EXAMPLES.resolve("logistic-second-order.yaml");

    @TempDir
    Path folder;

    @Test
    void theMainJobPrintsTheDesignAndWritesARandomisedSheet() throws IOException {
        Path sheet = folder.resolve("runs.csv");
        Run run = Run.of("design", BEETLES, "--runs", 24, "--out", sheet).succeeded();
        assertThat(run.out())
                .contains("24 runs at 2 settings", "predicted mean", "Certificate: this design is ")
                .containsPattern("1\\.7266\\d +12 +0\\.176\n")
                .containsPattern("1\\.8167\\d +12 +0\\.824\n");
        List<String> lines = Files.readAllLines(sheet);
        assertThat(lines).hasSize(25).startsWith("run,dose,killed,exposed");
        for (int row = 1; row <= 24; row++) {
            assertThat(lines.get(row)).matches(row + ",1\\.(7266|8167)\\d+,,");
        }
        assertThat(lines.subList(1, 13).stream()
                        .map(line -> line.contains(",1.7"))
                        .distinct())
                .hasSize(2);
    }

    @Test
    void theJsonHasTheFieldsOfTheInterface() {
        Run run =
                Run.of("design", Run.EXAMPLES.resolve("logistic-one-factor.yaml"), "--json", "--runs", 4, "--seed", 7);
        assertThat(run.json().entries().keySet())
                .startsWith("format", "criterion", "value", "parameters", "design", "certificate", "seed")
                .contains("model", "algorithm", "findings", "warnings", "plugins");
        // log det M = 2 log(u x) at x = 1.5434, where u = μ(1 − μ).
        assertThat(run.number("value")).isCloseTo(-2.993365191, within(1e-6));
        assertThat(run.at("parameters")).hasToString("[(Intercept), x]");
        assertThat(run.number("design", 0, "count")).isEqualTo(2);
        assertThat(run.number("seed")).isEqualTo(7);
        assertThat(run.at("certificate", "basis").text()).isIn("searched", "theorem");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx", "json"})
    void oneThreadAndTwoInAnyLocaleGiveTheSameBytes(String extension) throws IOException {
        Path one = folder.resolve("one." + extension);
        Path two = folder.resolve("two." + extension);
        Run first = Run.of("design", SURFACE, "--runs", 7, "--threads", 1, "--out", one)
                .succeeded();
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(extension.equals("csv") ? "de-DE" : "tr-TR"));
        try {
            assertThat(Run.of("design", SURFACE, "--runs", 7, "--threads", 2, "--out", two)
                            .out())
                    .isEqualTo(first.out());
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(two).hasSameBinaryContentAs(one);
    }

    @ParameterizedTest
    @CsvSource({"csv,--runs=8", "xlsx,--runs=8", "json,--runs=8", "csv,--quiet", "xlsx,--quiet", "json,--quiet"})
    void aSavedDesignWithAwkwardNamesReadsBackTheSame(String extension, String option) throws IOException {
        Path problem = Files.writeString(folder.resolve("names.yaml"), """
                factors:
                  weight: {range: [1000, 1001]}
                  "@site": {categories: ["=1+1", "Zürich & 東京", "<script>", "a,\\"b\\""]}
                model:
                  family: binomial
                  formula: count ~ weight + `@site`
                  parameters: [-9004, 9, 0.1, 0.2, 0.3]
                """);
        Path saved = folder.resolve("design." + extension);
        Run design = Run.of("design", problem, option, "--out", saved, "--json");
        assertThat(Run.of("assess", problem, saved, "--json").number("value"))
                .isCloseTo(design.number("value"), within(1e-9));
        Table table = TableFiles.read(saved);
        assertThat(IntStream.range(0, table.rows()).mapToObj(row -> table.text(row, table.column("@site"))))
                .containsOnly("=1+1", "Zürich & 東京", "<script>", "a,\"b\"");
        if (extension.equals("csv")) {
            assertThat(Files.readString(saved)).doesNotContain(",=", ",@");
        }
    }

    @Test
    void newRunsAreNumberedOnFromThoseAlreadyMade() throws IOException {
        Files.writeString(folder.resolve("done.csv"), "dose\n1.7\n1.7\n1.72\n");
        Path problem = Files.writeString(
                folder.resolve("p.yaml"), Files.readString(BEETLES) + "existing: done.csv\nruns: 2\n");
        Path sheet = folder.resolve("more.csv");
        assertThat(Run.of("design", problem, "--out", sheet).succeeded().out()).contains("2 new runs");
        assertThat(Files.readString(sheet)).containsPattern("\n4,1\\.8.*\n5,1\\.8");
    }

    @Test
    void aSearchThatIsStoppedGivesItsBestDesignWithATrueBound() {
        double best = Run.of("design", SURFACE, "--json").number("value");
        Interruption interrupted = new Interruption();
        interrupted.request();
        for (Run run : List.of(
                Run.with(interrupted, "design", SURFACE, "--runs", 15, "--json"),
                Run.of("design", SURFACE, "--runs", 15, "--json", "--time-limit", "0s"))) {
            assertThat(run.at("stoppedEarly").flag()).isTrue();
            assertThat(run.number("certificate", "efficiencyAtLeast"))
                    .isBetween(0.0, Math.exp((run.number("value") - best) / 6) + 1e-6);
        }
    }

    @Test
    void aTerminalGetsAProgressBarThatIsWipedBeforeAnyMessage() throws InterruptedException {
        CountDownLatch drawn = new CountDownLatch(1);
        ByteArrayOutputStream err = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int start, int length) {
                super.write(bytes, start, length);
                if (toString(UTF_8).contains(" 50% [")) {
                    drawn.countDown();
                }
            }
        };
        Console console = Console.terminal(OutputStream.nullOutputStream(), err, Duration.ZERO);
        console.progress("searching", 0.5);
        assertThat(drawn.await(1, TimeUnit.MINUTES)).isTrue();
        console.warn("Mind this.");
        assertThat(err.toString(UTF_8)).contains("searching").endsWith(" \rWarning: Mind this.\n");
    }

    @ParameterizedTest
    @CsvSource({"Broken pipe,0,''", "No space left on device,2,standard output: the result could not be written"})
    void aClosedPipeIsNoErrorButAFullDiskIs(String fault, int status, String message) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException(fault);
            }

            @Override
            public void write(byte[] bytes, int start, int length) throws IOException {
                write(0);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertThat(new Cli(Console.redirected(failing, err), new Interruption()).run("init"))
                .isEqualTo(status);
        assertThat(err.toString(UTF_8)).contains(message).doesNotContain("pipe");
    }
}
