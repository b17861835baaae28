package dev.kiefer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each option that several commands share, against each command. */
class OptionsTest {
    private static final List<String> JOBS =
            List.of("design", "assess", "sweep", "fit", "predict", "next", "simulate", "size");

    @TempDir
    Path folder;

    private Path problem;
    private Path data;

    @BeforeEach
    void writeInputs() throws IOException {
        problem = Files.writeString(folder.resolve("p.yaml"), """
                constants: {most: 1.5}
                factors: {x: {range: [-2, 2], grid: 5}}
                model:
                  family: {type: binomial, trials: 10}
                  formula: y ~ x
                  parameters: [0, {uniform: [1, most]}]
                """);
        data = Files.writeString(folder.resolve("data.csv"), "x,y\n-1,3\n1,8\n");
    }

    static List<String> jobs() {
        return JOBS;
    }

    /** A small job of a command, with more options. */
    private Run run(String command, Object... options) {
        List<Object> arguments = switch (command) {
            case "assess" -> List.of(data, "--against", "factorial");
            case "sweep" -> List.of("--vary", "most=1.5,2");
            case "fit" -> List.of(data);
            case "predict" -> List.of(data, "--best", "max");
            case "next" -> List.of(data, "--runs", 2);
            case "simulate" -> List.of("optimum", "--runs", 4, "--simulations", 20);
            case "size" -> List.of("--simulations", 20);
            default -> List.of();
        };
        return Run.of(Stream.of(List.of(command, problem), arguments, List.of(options))
                .flatMap(List::stream)
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "--json --out --report --plots --set --seed --threads --time-limit --plugins --force --quiet --verbose,design assess sweep fit predict next simulate size",
        "--algorithm --draws,design assess sweep next simulate size",
        "--runs,design assess sweep next simulate",
        "--alpha,assess fit predict next simulate size",
        "--where,fit predict",
        "--simulations,simulate size"
    })
    void anOptionBelongsToTheseJobsAndTheOthersSaySo(String options, String owners) {
        for (String option : options.split(" ", -1)) {
            for (String command : JOBS) {
                if (owners.contains(command)) {
                    assertThat(Commands.one(command, new GeneralOptions())
                                    .getCommandSpec()
                                    .optionsMap())
                            .as(command)
                            .containsKey(option);
                } else {
                    run(command, option, 1)
                            .refused("'" + option + "' means nothing to " + command, owners.split(" ", -1)[0]);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"design", "sweep", "simulate", "size"})
    void drawsSizeTheSampleOfASearch(String command) {
        Run run = run(command, "--draws", 30, "--json").succeeded();
        assertThat(run.out()).contains("integration latin-hypercube");
        assertThat(run.err()).doesNotContain("--draws");
    }

    @Test
    void drawsGiveTheDesignThatTheSameSampleInTheProblemDoes() throws IOException {
        Run byOption = run("design", "--draws", 3, "--json").succeeded();
        Files.writeString(problem, "integration: {type: latin-hypercube, size: 3}", StandardOpenOption.APPEND);
        assertThat(run("design", "--json").out()).isEqualTo(byOption.out());
    }

    @Test
    void drawsThatChangeNothingGetAWarning() {
        assertThat(Run.of("design", Run.EXAMPLES.resolve("beetles.yaml"), "--draws", 30)
                        .succeeded()
                        .err())
                .contains("--draws has no effect");
        assertThat(Run.of("simulate", problem, data, "--simulations", 20, "--draws", 30)
                        .succeeded()
                        .err())
                .contains("--draws has no effect", "--simulations");
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void everyPlotThatExistsIsRefusedBeforeTheProblemIsRead(String command) throws IOException {
        Path plots = folder.resolve("plots");
        run(command, "--plots", plots, "--report", plots.resolve("report.html")).succeeded();
        Files.delete(plots.resolve("report.html"));
        Files.delete(problem);
        String[] names = plots.toFile().list();
        assertThat(names).isNotEmpty();
        for (String name : names) {
            Path alone = Files.createTempDirectory(folder, "plots");
            Files.move(plots.resolve(name), alone.resolve(name));
            run(command, "--plots", alone).refused(name + ": the file already exists", "--force");
        }
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void forceReplacesAnEarlierOutputButNeverAFilledSheet(String command) throws IOException {
        Path out = folder.resolve("runs.csv");
        run(command, "--out", out).succeeded();
        run(command, "--out", out, "--force").succeeded();
        Files.writeString(out, "run;X;Y\n1;-1;\n2;1;7\n");
        run(command, "--out", out, "--force").refused("runs.csv: this file holds results");
        assertThat(out).content().endsWith("7\n");
    }

    @Test
    void initWritesJsonThatIsTheSameProblem() throws IOException {
        Path json = folder.resolve("problem.json");
        Run.of("init", "--out", json).succeeded();
        assertThat(json)
                .content()
                .contains("\"range\": [0, 10]")
                .isEqualTo(Run.of("init", "--json").out());
        assertThat(Run.of("design", json).succeeded().out())
                .isEqualTo(Run.of(
                                "design",
                                Files.writeString(problem, Run.of("init").out()))
                        .out());
        Run.of("init", "--out", folder.resolve("problem.csv")).refused("a problem is not a table");
    }

    @Test
    void theSchemaAndThePluginsCanBeSaved() {
        Run.of("schema", "--out", folder.resolve("schema.json")).succeeded();
        assertThat(folder.resolve("schema.json")).hasContent(Run.of("schema").out());
        Run.of("plugins", "--out", folder.resolve("plugins.csv")).succeeded();
        assertThat(folder.resolve("plugins.csv")).content().containsPattern("\nlink,box-cox,.*,lambda,");
    }
}
