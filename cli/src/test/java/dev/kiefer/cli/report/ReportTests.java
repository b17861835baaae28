package dev.kiefer.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.cli.Run;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;

class ReportTests {
    static final String AWKWARD_NAMES = """
            factors:
              kind: {categories: ["<script>alert(1)</script>", "=1+1", "Zürich & 東京"]}
              dose: {range: [0, 10]}
            model: {family: binomial, formula: ~ kind + dose, parameters: [-3, 1, -1, 0.7]}
            """;

    @TempDir
    Path folder;

    private Run design(String problem, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("problem.yaml"), problem);
        return Run.of(Stream.concat(Stream.of("design", file.toString()), Stream.of(options))
                .toArray());
    }

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    private static List<String> all(String pattern, String text) {
        return Pattern.compile(pattern, Pattern.DOTALL)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void theAnswerComesFirstAndThenTheRunSheetInItsSavedOrder() throws IOException {
        design(
                "factors: {x: {levels: [1, 2, 3]}}\nmodel: {formula: ~ x + I(x^2)}\nruns: 12",
                "--out",
                path("runs.csv"),
                "--report",
                path("r.html"));
        String page = read("r.html");

        assertThat(page)
                .containsSubsequence(
                        "class=\"answer\"",
                        "The design",
                        "Run sheet",
                        "Assumptions",
                        "<details>",
                        "How to repeat this");
        assertThat(all("<tr>(.*?)</tr>", all("<table>(.*?)</table>", page).get(1)).stream()
                        .map(row -> String.join(",", all("<t[hd][^>]*>(.*?)</t[hd]>", row))))
                .containsExactlyElementsOf(read("runs.csv").lines().toList());
    }

    @Test
    void theSameInputGivesTheSameBytes() throws IOException {
        design(AWKWARD_NAMES, "--report", path("one.html"), "--threads", "1");
        design(AWKWARD_NAMES, "--report=" + path("two.html"), "--threads=3", "--force");
        assertThat(read("one.html")).isEqualTo(read("two.html"));
    }

    @Test
    void namesStayTextInThePageAndInSavedPlots() throws Exception {
        Run run = design(AWKWARD_NAMES, "--report", path("r.html"), "--plots", path("plots"), "--quiet");

        assertThat(run.err()).isEmpty();
        assertThat(read("r.html")).doesNotContain("<script").contains("&lt;script&gt;", "Zürich &amp; 東京");
        String words = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(read("plots/response.svg"))))
                .getDocumentElement()
                .getTextContent();
        assertThat(words).contains("<script>alert(1)</script>", "=1+1", "Zürich & 東京");
    }

    @Test
    void theProblemInAReportGivesTheSameDesign() throws IOException {
        String first = design(
                        AWKWARD_NAMES + "constraints: ['not (kind == \"=1+1\" and dose > 3)']",
                        "--runs",
                        "7",
                        "--json",
                        "--report",
                        path("r.html"))
                .out();
        String printed = all("<pre>(.*?)</pre>", read("r.html"))
                .get(1)
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&#39;", "'")
                .replace("&quot;", "\"")
                .replace("&amp;", "&");
        assertThat(design(printed, "--json").out()).contains("design").isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource({"--out, runs.csv, false", "--report, r.html, true"})
    void letsPlotIsLoadedOnlyForAReportAndSaysNothing(String option, String file, boolean loaded) throws Exception {
        Path problem = Files.writeString(folder.resolve("problem.yaml"), AWKWARD_NAMES);
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-verbose:class",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "dev.kiefer.cli.Main",
                        "design",
                        problem.toString(),
                        option,
                        path(file))
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();

        assertThat(process.waitFor()).as(read("err")).isZero();
        assertThat(read("out").contains("org.jetbrains.letsPlot")).isEqualTo(loaded);
        assertThat(read("err").lines().filter(line -> !line.startsWith("Picked up")))
                .singleElement()
                .asString()
                .startsWith("Wrote");
    }

    @Test
    void nothingIsReplacedWithoutForce() throws IOException {
        Files.createDirectory(folder.resolve("plots"));
        Files.writeString(folder.resolve("plots/response.svg"), "mine");

        assertThat(design(AWKWARD_NAMES, "--report", path("r.html"), "--plots", path("plots"))
                        .status())
                .isEqualTo(2);
        assertThat(read("plots/response.svg")).isEqualTo("mine");
        assertThat(folder.resolve("r.html")).doesNotExist();
        assertThat(design(AWKWARD_NAMES, "--report", path("r.pdf")).err()).contains("--report", ".html");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "x: {range: [-.inf, .inf]}; family: binomial, formula: ~ x, parameters: [0, 1]; response sensitivity induced-region",
                "x: {range: [0, 1]}; formula: ~ x + I(x^2); shares sensitivity",
                "x: {categories: [a, b, c]}; family: poisson, formula: ~ x, parameters: [0, 1, 2]; shares sensitivity",
                "x: {range: [0, 1]}, z: {range: [0, 1]}; family: poisson, formula: ~ x*z, parameters: [0, 1, 2, 1]; response sensitivity",
                "x: {range: [0, 1]}, z: {range: [0, 1]}, w: {range: [0, 1]}; formula: ~ x + z + w; projections sensitivity",
                "x: {range: [0, 5]}; type: multinomial, link: baseline, formulas: [~ x, ~ x], parameters: [1, -1, -1, 1]; response sensitivity",
                "x: {range: [0, 5]}; type: choice, alternatives: 2, formula: ~ x - 1, parameters: [1]; choices sets sensitivity",
                "x: {range: [0, 1]}; type: glmm, family: poisson, formula: ~ x, parameters: [0, 3], block-size: 2, variance: 1; response blocks sensitivity"
            })
    void theFiguresSuitTheProblem(String factors, String model, String figures) throws IOException {
        design("factors: {" + factors + "}\nmodel: {" + model + "}", "--report", path("r.html"));

        assertThat(all("<figure id=\"(.*?)\"", read("r.html")))
                .filteredOn(
                        name -> !List.of("prediction-variance", "correlations").contains(name))
                .containsExactly(figures.split(" ", -1));
        assertThat(read("r.html")).doesNotContain("NaN").hasSizeLessThan(200_000);
    }
}
