package dev.kiefer.cli.assess;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.Node;
import dev.kiefer.cli.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A folder of problems and tables, and the commands that tests run on them. */
record Desk(Path folder) {
    static final String LOGISTIC = """
            constants: {slope: 1}
            factors: {x: {range: [-10, 10]}}
            model: {family: binomial, formula: ~ x, parameters: [0, slope]}
            """;

    static final String SURFACE = """
            constants: {gamma: 1}
            factors: {x1: {range: [-1, 1]}, x2: {range: [-1, 1]}}
            model:
              family: binomial
              formula: ~ quad(x1, x2)
              parameters: [1, 2*gamma, 2*gamma, -1.5*gamma, 1.5*gamma, -gamma]
            """;

    String path(String name) {
        return folder.resolve(name).toString();
    }

    String file(String name, String content) {
        try {
            return Files.writeString(folder.resolve(name), content).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String table(String... lines) {
        return file("table" + Integer.toHexString(Arrays.hashCode(lines)) + ".csv", String.join("\n", lines) + "\n");
    }

    /** Runs a command on the text of a problem. */
    Run run(String command, String problem, String... rest) {
        return Run.of(Stream.concat(Stream.of(command, file("problem.yaml", problem)), Stream.of(rest))
                .toArray());
    }

    /** The JSON of a command that must succeed. */
    Node json(String command, String problem, String... rest) {
        Run run = run(
                command,
                problem,
                Stream.concat(Stream.of(rest), Stream.of("--json")).toArray(String[]::new));
        assertThat(run.status()).as(run.err()).isZero();
        return run.json();
    }

    Node assess(String problem, String... rest) {
        return json("assess", problem, rest);
    }

    static Node at(Node node, String... keys) {
        return keys.length == 0 ? node : at(node.find(keys[0]).orElseThrow(), Arrays.copyOfRange(keys, 1, keys.length));
    }

    static double number(Node node, String... keys) {
        return Double.parseDouble(at(node, keys).text());
    }

    /** The values of one factor in every run of a result's support. */
    static List<String> settings(Node result, String factor) {
        return at(result, "design").items().stream()
                .flatMap(unit -> at(unit, "points").items().stream())
                .map(point -> at(point, factor).text())
                .toList();
    }
}
