package dev.kiefer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.Node;
import dev.kiefer.cli.console.Console;
import dev.kiefer.cli.console.Interruption;
import dev.kiefer.formats.ProblemFiles;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/** What one command line, run in this process, gave. */
public record Run(int status, String out, String err) {
    public static final Path EXAMPLES = Path.of("../docs/examples");

    static {
        Main.configureLibraries();
    }

    /** Runs a command line; each argument stands for its {@code toString()}. */
    public static Run of(Object... arguments) {
        return with(new Interruption(), arguments);
    }

    static Run with(Interruption interruption, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = new Cli(Console.redirected(out, err), interruption)
                .run(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Asserts that there was a result. */
    public Run succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** Asserts status 2, with no output and no stack trace, and a message that has all the parts. */
    public void refused(String... parts) {
        assertThat(status).as(err + out).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).contains(parts).doesNotContain("\tat ", "Exception");
    }

    /** The JSON of a command that succeeded. */
    public Node json() {
        succeeded();
        return ProblemFiles.parseValue("result", out);
    }

    /** The part of the JSON at a path of keys and positions. */
    public Node at(Object... path) {
        Node node = json();
        for (Object step : path) {
            node = step instanceof Integer index
                    ? node.items().get(index)
                    : node.find(step.toString()).orElseThrow(() -> new AssertionError("no " + step + " in " + out));
        }
        return node;
    }

    public double number(Object... path) {
        return Double.parseDouble(at(path).text());
    }
}
