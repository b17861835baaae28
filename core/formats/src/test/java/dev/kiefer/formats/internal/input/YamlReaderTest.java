package dev.kiefer.formats.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlReaderTest {
    private static final String CLEAN = """
            factors:
              strain:
                categories: ["Zürich, old", no, 01]
              dose: {range: [-1, 1e-3]}
            constraints:
              - strain == "no" or dose - 1 < 0
            """;

    private static Node read(String text) {
        return YamlReader.read(new FileContent("p.yaml", text.getBytes(UTF_8)));
    }

    static Stream<String> forms() {
        return Stream.of(
                "\uFEFF" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("  ", "\t"),
                CLEAN.replace(": ", ":\t"),
                CLEAN.replace(' ', '\u00A0'),
                CLEAN.replace('-', '\u2212'),
                CLEAN.replace('-', '\u2013'),
                CLEAN.replaceAll("\"(.*?)\"", "\u201C$1\u201D"),
                CLEAN.replaceAll("\"(.*?)\"", "\u201E$1\u201C"),
                "```yaml\n" + CLEAN + "```\n",
                "---\n" + CLEAN + "runs: null\n---\n");
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormReadsAsTheCleanFile(String text) {
        assertThat(read(text)).hasToString(read(CLEAN).toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
    void everyEncodingReadsAsUtf8(String charset) {
        assertThat(YamlReader.read(new FileContent("p.yaml", CLEAN.getBytes(Charset.forName(charset)))))
                .hasToString(read(CLEAN).toString());
    }

    @Test
    void valuesKeepTheirSpellingAndTheLineOfTheirKey() {
        Node strain = read(CLEAN).find("factors").orElseThrow().find("strain").orElseThrow();
        assertThat(strain).hasToString("{categories: [Zürich, old, no, 01]}");
        assertThat(strain.location()).isEqualTo(new Location("p.yaml", 2));
    }

    @Test
    void namesKeepTheirDashesAndApostrophes() {
        assertThat(read("factors: {age: {categories: [Crohn’s, 5–10]}}\nparameters: {age5–10: –1}"))
                .hasToString("{factors: {age: {categories: [Crohn’s, 5–10]}}, parameters: {age5–10: -1}}");
    }

    @Test
    void aliasesAndMergesAreExpanded() {
        assertThat(read("a: &r {x: 1, y: 2}\nb: *r\nc: {<<: *r, y: 3}"))
                .hasToString("{a: {x: 1, y: 2}, b: {x: 1, y: 2}, c: {y: 3, x: 1}}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a: 1/b: [1, 2/c: 3|2|has no ]",
                "a: 1/b: 'x/c: 3|2|quote opened here is not closed",
                "a: 1/  b: 2|2|a key stands where a value should",
                "a:/    b: 1/  c: 2|3|does not fit",
                "a: 1/b 2/c: 3|2|a key has no colon",
                "a: {formula: ~ quad(x, z)}|1|Put quotes around the whole value",
                "a: 1/a: 2|2|given twice, here and on line 1",
                "a: 1/---/b: 2|3|second YAML document",
                "a: &x [*x]|1|not defined above",
                "a:/  b:/\tc: 1|3|mixes tabs and spaces",
                "# only a comment|1|the file is empty",
                "dose,y/1,2|1|does not hold keys"
            })
    void brokenYamlIsRefusedWithItsLineAndCause(String text, int line, String cause) {
        assertThatThrownBy(() -> read(text.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("p.yaml:" + line + ":")
                .hasMessageContaining(cause);
    }

    @Test
    void inputBeyondALimitIsRefusedBeforeItIsExpanded() {
        StringBuilder laughs = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 40; i++) {
            laughs.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
        }
        assertThatThrownBy(() -> read(laughs.toString())).hasMessageContaining("limit on YAML values");
        assertThatThrownBy(() -> read("a: &a 1\nb: [" + "*a, ".repeat(1_001) + "]"))
                .hasMessageContaining("limit on YAML aliases");
        assertThatThrownBy(() -> read("a: " + "[".repeat(100_000))).hasMessageContaining("limit on nesting");
        assertThatThrownBy(() -> read("#".repeat(8_000_001))).hasMessageContaining("limit on problem file size");
    }
}
