package dev.kiefer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.Node;
import dev.kiefer.api.Table;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.formats.TableFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each command says about the table that it read, and the run sheets that follow on from one. */
class TableWarningsTest {
    private static final String TRAPS = """
            factors: {bait: {range: [0, 12]}}
            model: {family: {type: binomial, trials: 30}, formula: caught/set ~ bait, parameters: [-2.5, 0.4]}
            """;

    @TempDir
    Path folder;

    /** In a table, a slash ends a line. */
    private Path table(String text) throws IOException {
        return Files.writeString(folder.resolve("t.csv"), text.replace('/', '\n'));
    }

    private Path problem(String text) throws IOException {
        return Files.writeString(folder.resolve("p.yaml"), text);
    }

    private Run run(String command, Path problem, Path table) {
        List<Object> words = new ArrayList<>(List.of(command.split(" ", -1)));
        words.addAll(1, List.of(problem, table, "--json"));
        return Run.of(words.toArray());
    }

    private static String warnings(Run run) {
        return run.at("warnings").items().stream().map(Node::text).collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fit",
                "next --runs 2",
                "assess",
                "simulate --simulations 20",
                "simulate --simulations 20 --runs 8"
            })
    void everyCommandWarnsOnceInItsTextAndItsJson(String command) throws IOException {
        Run run = run(command, problem(TRAPS), table("bait,caught,set/2,3,30/4,7,30/7,16,30/25,29,30/Total,55,120"));
        for (String warning :
                List.of("row 6 looks like a total", "bait is far outside the region: it is 25 in row 5")) {
            assertThat(warnings(run)).contains(warning);
            assertThat(run.err()).containsOnlyOnce(warning);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[0, 12]|3125/5/9875|Perhaps 3.125 was meant",
                "[0, 12]|45413/2/7|into a date",
                "[0, 12]|-999/2/7|stands for a missing value",
                "[150, 200]|-1/0/1|coded from -1 to 1",
                "[900, 5000]|950/1.2/4.75|Perhaps 1200 was meant",
                "[0, 1]|10/45/80|percentages",
                "[0, .inf]|-3/2/7|Check its unit"
            })
    void aFarSettingGetsItsLikelyCause(String range, String settings, String cause) throws IOException {
        Path problem = problem("factors: {x: {range: " + range + "}}\nmodel: {formula: y ~ x}");
        String[] x = settings.split("/", -1);
        Path table = table("x,y/" + x[0] + ",1.5/" + x[1] + ",2.2/" + x[2] + ",4.1");
        assertThat(warnings(run("fit", problem, table))).contains("x is far outside the region", cause);
    }

    @Test
    void runsALittleOutsideOrNotYetMadeAreNoCauseForAlarm() throws IOException {
        Run run = run("fit", problem(TRAPS), table("bait,caught,set/2,3,30/4,7,30/7,16,30/14,29,30/99,,30"));
        assertThat(warnings(run)).isEqualTo("1 run has no result yet, and was left out.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fit", "next --runs 2"})
    void aWeightColumnIsNotIgnoredInSilence(String command) throws IOException {
        Run run = run(command, problem(TRAPS), table("bait,caught,set,Weight/2,3,30,1/4,7,30,2/7,16,30,1"));
        assertThat(warnings(run)).contains("the column Weight was ignored");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bait,set/2,10/9,10|the runs have 10 trials, but each was counted as having the problem's 30",
                "bait,set/2,10/9,30|from 10 to 30 trials",
                "run,bait,weight/1,2,61/2,9,74|the column weight was taken as each row's share"
            })
    void assessSaysWhenATableIsNotTheDesignThatItSeems(String text, String warning) throws IOException {
        assertThat(warnings(run("assess", problem(TRAPS), table(text)))).contains(warning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bait,set/2,30/9,", "bait,set,count/2,60,2/9,30,3"})
    void trialsThatAgreeWithTheProblemPassInSilence(String text) throws IOException {
        assertThat(warnings(run("assess", problem(TRAPS), table(text)))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"design", "assess optimum", "simulate optimum --simulations 20", "sweep --vary k=1,2"})
    void existingRunsGetTheSameWarnings(String command) throws IOException {
        table("run,bait/1,2/2,3125/Total,3127");
        List<Object> words = new ArrayList<>(List.of((command + " --json").split(" ", -1)));
        words.add(1, problem(TRAPS.replace("0.4", "k/4") + "constants: {k: 1}\nruns: 2\nexisting: t.csv"));
        Run run = Run.of(words.toArray()).succeeded();
        assertThat(List.of(run.out(), run.err()))
                .allSatisfy(text -> assertThat(text).contains("row 4 looks like a total", "Perhaps 3.125 was meant"));
    }

    @Test
    void soDoCandidatesAndDraws() throws IOException {
        table("bait/2/5/9/Total");
        Files.writeString(folder.resolve("draws.csv"), "draw,(Intercept),bait\n1,-2,0.3\n2,-3,0.5\nMean,-2.5,0.4\n");
        Path problem = problem(TRAPS.replace("parameters: [-2.5, 0.4]", "prior: {type: draws, file: draws.csv}")
                + "candidates: t.csv");
        assertThat(warnings(Run.of("design", problem, "--json")))
                .contains("t.csv, row 5 looks like a total", "draws.csv, row 4 looks like a total");
    }

    private Table sheet(Object... arguments) {
        Path out = folder.resolve("sheet.csv");
        Run.of(Stream.concat(Stream.of(arguments), Stream.of("--out", out)).toArray())
                .succeeded();
        return TableFiles.read(out);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"bait/2/9|3", "bait,count/2,6/9,4/5,0|11", "run,bait/7,2/8,9|9", "run,bait,count/1,2,6/2,9,4|11"})
    void newRunsAreNumberedOnFromTheRunsMade(String existing, String first) throws IOException {
        table(existing);
        assertThat(sheet("design", problem(TRAPS + "runs: 2\nexisting: t.csv")).text(0, 0))
                .isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bait,caught,set/2,6,60/9,70,90|6",
                "run,bait,caught,set/1,2,6,60/2,9,70,90|3",
                "bait,caught,set,count/2,3,30,1/9,20,30,1/5,,,4|7"
            })
    void soAreTheNextRuns(String results, String first) throws IOException {
        assertThat(sheet("next", problem(TRAPS), table(results), "--runs", 2).text(0, 0))
                .isEqualTo(first);
    }

    @Test
    void blocksAreNumberedOnFromTheirCounts() throws IOException {
        DesignTables tables = DesignTables.of(List.of(Factor.range("x", 0, 1)), UnitShape.group("block", 2), List.of());
        Table earlier = TableFiles.read(table("block,x,count/1,0,3/1,1,3/2,0,2/2,0,2"));
        Table sheet = tables.sheet(tables.design(earlier), 1, earlier);
        assertThat(List.of(sheet.text(0, 0), sheet.text(0, 1))).containsExactly("11", "6");
    }

    @Test
    void aSheetHasEveryModelsResponseAndIsKeptOnceAnyIsFilledIn() throws IOException {
        Path problem = problem("""
                factors: {heat: {range: [0, 2]}}
                models:
                  - {family: poisson, formula: cracks ~ heat, parameters: [1, 0.5]}
                  - {family: binomial, formula: held ~ heat, parameters: [-1, 1]}
                runs: 4
                """);
        assertThat(sheet("design", problem).columns()).containsExactly("run", "heat", "cracks", "held");
        Run.of("next", problem, folder.resolve("sheet.csv")).succeeded();
        Path filled = table("run,heat,cracks,held/1,0,2,0/2,0,3,1/3,2,8,1/4,2,6,0");
        Run.of("next", problem, filled).succeeded();
        Run.of("fit", problem, filled).succeeded();
        Run.of("design", problem, "--force", "--out", table("run,heat,cracks,held/1,0,,1"))
                .refused("holds results");
    }

    @Test
    void aWorkbookWhoseSheetIsReadIsNeverReplaced() throws IOException {
        Path book = folder.resolve("book.xlsx");
        Run.of("design", problem(TRAPS), "--runs", 4, "--out", book).succeeded();
        Run.of("assess", problem(TRAPS), book + "#Kiefer").succeeded();
        Run.of("assess", problem(TRAPS), book + "#Kiefer", "--out", book, "--force")
                .refused("the command reads this file");
    }
}
