package dev.kiefer.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.kiefer.cli.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens reports in a real browser. Without one the tests are skipped, unless CI is true. */
class BrowserTests {
    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeAll
    static void start() throws Exception {
        Optional<Path> program = Browser.find();
        if (program.isEmpty()) {
            String reason = "no Chromium is on the PATH or named by KIEFER_BROWSER";
            assertThat(System.getenv("CI"))
                    .as("CI must run the browser tests, but " + reason)
                    .isNotEqualTo("true");
            System.err.println("Skipping the browser tests: " + reason + ".");
            abort(reason);
        }
        browser = new Browser(program.get(), folder.resolve("profile"));
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1100, 360})
    void aReportShowsItsTablesAndPlotsWithNoErrorAndNoRequest(int width) throws Exception {
        Path problem = Files.writeString(folder.resolve("names.yaml"), ReportTests.AWKWARD_NAMES);
        Path page = folder.resolve(width + ".html");
        assertThat(Run.of("assess", problem.toString(), "factorial", "--report", page.toString())
                        .status())
                .isZero();
        browser.open(page, width);

        assertThat(browser.evaluate("document.querySelector('table').tBodies[0].rows.length"))
                .isEqualTo("6");
        assertThat(browser.evaluate(
                        "['<script>alert(1)</script>', '=1+1', 'Zürich & 東京'].every(name => ['table', '#response']"
                                + ".every(place => document.querySelector(place).textContent.includes(name)))"))
                .isEqualTo("true");
        assertThat(browser.evaluate(
                        "[...document.querySelectorAll('figure')].filter(figure => figure.querySelector('svg').getBoundingClientRect().height > 100"
                                + " && figure.querySelector('circle')).map(figure => figure.id)"))
                .isEqualTo("response,sensitivity");
        assertThat(browser.evaluate("document.scripts.length")).isEqualTo("0");
        assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                .as("the page fits the window")
                .isEqualTo("true");
        assertThat(browser.messages()).isEmpty();
        assertThat(browser.requests()).containsExactly(page.toUri().toString());
    }

    @Test
    void aWideRunSheetFitsThePaperWithNoCellBroken() throws Exception {
        String factors = IntStream.range(0, 10)
                .mapToObj(j -> "temperature" + j + ": {levels: [100.25, 2000.5]}")
                .collect(Collectors.joining(", "));
        Path problem =
                Files.writeString(folder.resolve("wide.yaml"), "factors: {" + factors + "}\nmodel: {formula: y ~ .}");
        Path page = folder.resolve("wide.html");
        Run.of("design", problem, "--runs", 12, "--report", page).succeeded();
        // The 174 mm between the margins of A4.
        browser.open(page, 658);
        browser.showAs("print");
        try {
            assertThat(browser.evaluate(
                            "[...document.querySelectorAll('table')].every(table => table.offsetWidth <= innerWidth)"))
                    .isEqualTo("true");
            assertThat(
                            browser.evaluate(
                                    "Math.max(...[...document.querySelector('tbody:has(.blank)').querySelectorAll('td')].map(cell => {"
                                            + " const text = new Range(); text.selectNodeContents(cell); return text.getClientRects().length; }))"))
                    .as("the most lines in a cell")
                    .isEqualTo("1");
        } finally {
            browser.showAs("screen");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"optimum", "factorial"})
    void longNamesLeaveProjectionsTheirRoomAndTheirLabels(String design) throws Exception {
        Path problem = Files.writeString(folder.resolve("long.yaml"), """
                factors:
                  Injection speed (mm/s): {range: [20, 120]}
                  Holding pressure at the gate: {range: [300, 900], units: bar}
                  Melt temperature: {range: [200, 260], units: °C}
                  Supplier: {categories: [Northern Polymers Limited, Acme Chemical, Recycled, Imported, Own blend]}
                model: {formula: y ~ .}
                """);
        Path page = folder.resolve(design + ".html");
        Run.of("assess", problem, design, "--against", "regression", "--report", page)
                .succeeded();
        browser.open(page, 1100);

        assertThat(
                        browser.evaluate(
                                "Math.min(...[...document.querySelectorAll('#projections clipPath rect')].map(area => area.width.baseVal.value)) > 80"))
                .isEqualTo("true");
        assertThat(browser.evaluate("[...document.querySelectorAll('#projections [class^=axis-t]')].filter(text => {"
                        + " const box = text.getBoundingClientRect(), chart = text.closest('svg'), [x, y, width, height] ="
                        + " ['x', 'y', 'width', 'height'].map(key => chart[key].baseVal.value),"
                        + " whole = text.closest('.kiefer-plot').getBoundingClientRect(), scale = whole.width / text.closest('.kiefer-plot').viewBox.baseVal.width;"
                        + " return text.textContent.includes('…') || box.left < whole.left + scale * x - 1 || box.right > whole.left + scale * (x + width) + 1"
                        + " || box.top < whole.top + scale * y - 1 || box.bottom > whole.top + scale * (y + height) + 1;"
                        + " }).map(text => text.textContent)"))
                .as("the labels that are cut")
                .isEmpty();
        assertThat(browser.evaluate("['Northern Polymers Limited', '(mm/s)', '(bar)']"
                        + ".every(words => document.querySelector('#projections').textContent.includes(words))"))
                .isEqualTo("true");
    }

    @Test
    void theClosedSectionIsPrinted() throws Exception {
        Path problem = Files.writeString(folder.resolve("closed.yaml"), ReportTests.AWKWARD_NAMES);
        Path page = folder.resolve("closed.html");
        Run.of("design", problem, "--report", page).succeeded();
        browser.open(page, 658);
        String isShown = "document.querySelector('details pre').checkVisibility()";

        assertThat(browser.evaluate(isShown)).isEqualTo("false");
        browser.showAs("print");
        try {
            assertThat(browser.evaluate(isShown)).isEqualTo("true");
        } finally {
            browser.showAs("screen");
        }
    }

    @Test
    void theBrowserWouldNoticeAnErrorOrARequest() throws Exception {
        browser.open(
                Files.writeString(
                        folder.resolve("faulty.html"), "<img src='missing.png'><svg><path d='M nonsense'/></svg>"),
                800);

        assertThat(browser.requests()).anyMatch(address -> address.endsWith("missing.png"));
        assertThat(browser.messages()).anyMatch(message -> message.contains("nonsense"));
    }
}
