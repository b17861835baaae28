package dev.kiefer.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.kiefer.api.Node;
import dev.kiefer.api.model.Family;
import dev.kiefer.formats.ProblemFiles;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The schema takes the spellings and the nulls that the reader takes. */
class SchemaTest {
    private static final Node SCHEMA =
            ProblemFiles.parseValue("schema", ProblemFiles.schema(Problems.KIEFER.extensions()));

    private static Stream<String> patterns(Node node) {
        if (node.isMap()) {
            return Stream.concat(
                    node.find("pattern").stream().map(Node::text),
                    node.entries().values().stream().flatMap(SchemaTest::patterns));
        }
        return node.isList() ? node.items().stream().flatMap(SchemaTest::patterns) : Stream.empty();
    }

    @ParameterizedTest
    @CsvSource({
        "Gamma, true",
        "inverse.gaussian, true",
        "Inverse_Gaussian, true",
        "gama, false",
        "inverse gaussian, false"
    })
    void bothTakeTheSameNamesOfFamilies(String name, boolean isTaken) {
        Node families = SCHEMA.find("definitions")
                .orElseThrow()
                .find(Family.class.getName())
                .orElseThrow();
        assertThat(patterns(families).anyMatch(name::matches)).isEqualTo(isTaken);
        Throwable refusal = catchThrowable(
                () -> Problems.study("factors: {x: {range: [1, 2]}}\nmodel: {formula: ~ x, family: " + name + "}"));
        assertThat(refusal == null).isEqualTo(isTaken);
    }

    @Test
    void everyKeyButFactorsMayBeNull() {
        assertThat(SCHEMA.find("properties")
                        .orElseThrow()
                        .without("factors")
                        .entries()
                        .values())
                .isNotEmpty()
                .allSatisfy(key -> assertThat(
                                key.find("anyOf").orElseThrow().items().get(1))
                        .hasToString("{type: null}"));
    }
}
