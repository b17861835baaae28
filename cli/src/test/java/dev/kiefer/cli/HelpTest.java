package dev.kiefer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.model.Link;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the program says about itself: help, version, completion, plugins and the schema. */
class HelpTest {
    static List<String> commands() {
        return Commands.NAMES;
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasHelpWithAnExampleAndIsInTheManual(String command) throws IOException {
        assertThat(Run.of(command, "--help").succeeded().out())
                .startsWith("Usage: kiefer " + command)
                .containsPattern("(?s)Examples?:.*kiefer " + command);
        assertThat(Run.of("--help").succeeded().out()).contains("\n  " + command + " ");
        assertThat(Run.of("completion").succeeded().out()).contains("_picocli_kiefer_" + command);
        assertThat(Files.readString(Path.of("../docs/commands.md"))).contains("`" + command);
    }

    @Test
    void theVersionIsOneLine() {
        assertThat(Run.of("--version").succeeded().out()).matches("kiefer \\S+\n");
    }

    @Test
    void pluginsAreListedWithTheirOptionsAndJars() {
        assertThat(Run.of("plugins").succeeded().out())
                .containsPattern("box-cox: .*\\[.+]\n +lambda +number, required")
                .contains("D (default)");
        assertThat(Run.of("plugins", "--json").at("plugins").items())
                .anySatisfy(plugin -> assertThat(plugin.toString())
                        .contains("kind: family, name: binomial", "name: trials", "default: 1"));
    }

    @Test
    void theSchemaHasExactlyTheKeysThatTheEngineReads(@TempDir Path folder) throws IOException {
        String keys =
                String.join(", ", Run.of("schema").at("properties").entries().keySet());
        Run.of("design", Files.writeString(folder.resolve("p.yaml"), "zzzzzzzzzzzzzzz: 1"))
                .refused("The choices are " + keys + ".");
    }

    @Test
    void theSchemaHasEachPluginsOwnOptions() {
        assertThat(Run.of("schema")
                        .at("definitions", Link.class.getName(), "anyOf")
                        .items())
                .anySatisfy(form -> assertThat(form.toString()).contains("const: power", "required: [kappa, type]"));
    }
}
