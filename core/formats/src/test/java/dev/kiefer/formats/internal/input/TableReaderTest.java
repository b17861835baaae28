package dev.kiefer.formats.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Table;
import dev.kiefer.formats.ProblemFiles;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
    private static final String CLEAN = "dose,strain,dead\n1.5,Zürich,3\n-2.25,wild,1200\n";
    private static final List<String> ROWS = List.of("1.5 Zürich 3.0", "-2.25 wild 1200.0");

    private static Table read(String text, String... expected) {
        return TableReader.read(new FileContent("t.csv", text.getBytes(UTF_8)), vocabulary(expected));
    }

    static Vocabulary vocabulary(String... factors) {
        return Vocabulary.of(ProblemFiles.parseValue(
                "p",
                "factors: {" + Stream.of(factors).map(name -> name + ": {}").collect(Collectors.joining(", ")) + "}"));
    }

    static List<String> rows(Table table) {
        return IntStream.range(0, table.rows())
                .mapToObj(row -> table.number(row, table.column("dose")) + " " + table.text(row, table.column("strain"))
                        + " " + table.number(row, table.column("dead")))
                .toList();
    }

    static Stream<String> forms() {
        return Stream.of(
                CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.strip(),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(',', ';').replace('.', ',').replace("1200", "1.200,0"),
                CLEAN.replace("1200", "\"1,200.0\""),
                CLEAN.replace("1200", "1\u00A0200"),
                CLEAN.replace("-", "\u2212").replace("ü", "u\u0308"),
                CLEAN.replace(",", " , "),
                CLEAN.replace("\n", ",,\n,,,,\n"),
                "sep=|\n" + CLEAN.replace(',', '|'),
                "Assay of 3 May, by the bench\n\nOperator:,AB\n" + CLEAN,
                "dose,strain,dead\nmg/l,,-\n1.5,Zürich,3\n-2.25,wild,1200\n",
                "# saved by a script\n" + CLEAN + "# the end\n",
                CLEAN + "dose,strain,dead\n",
                "dose,strain,dead\n(mg/l),[-],[n]\n1.5,Zürich,3\n-2.25,wild,1200\n",
                ",, DOSE ,,Strain,dead,notes\n,,1.5,,Zürich,3,\"late,\nand \"\"warm\"\"\"\n,,-2.25,,wild,1200\n",
                "\"\",\"dose\",\"strain\",\"dead\"\n\"1\",1.5,\"Zürich\",3\n\"2\",-2.25,\"wild\",1200\n",
                "\"dose\",\"strain\",\"dead\"\n\"7\",1.5,\"Zürich\",3\n\"9\",-2.25,\"wild\",1200\n",
                "dose\tstrain\tdead\n1\t1.5\tZürich\t3\n2\t-2.25\twild\t1200\n");
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormReadsAsTheCleanFile(String text) {
        assertThat(rows(read(text, "dose", "strain"))).isEqualTo(ROWS);
        assertThat(rows(read(text))).as("with no names to look for").isEqualTo(ROWS);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void everyEncodingReadsAsUtf8(String charset, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(charset));
        assertThat(rows(TableReader.read(new FileContent("t.csv", bytes), vocabulary("dose"))))
                .isEqualTo(ROWS);
    }

    @Test
    void readsWhatRWritesByDefault() {
        assertThat(rows(read(
                        "\"dose\" \"strain\" \"dead\"\n\"1\" 1.5 \"Zürich\" 3\n\"2\" -2.25 \"wild\" 1200\n", "dose")))
                .isEqualTo(ROWS);
    }

    @Test
    void oneColumnMayHoldDecimalCommas() {
        Table table = read("Candidates\ndose\n1,5\n2,5\n", "dose");
        assertThat(List.of(table.number(0, 0), table.number(1, 0))).containsExactly(1.5, 2.5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x;y/1,234;1/2,5;1|1.234",
                "x;y/1,234;0,5/2;1|1.234",
                "x;y/1.234;1/2;1|1.234",
                "x;y/1,234;1/1,234,567;1|1234",
                "x;y/1,234;0.5/52,407;1|1234",
                "x;y/1.234;1/1.234,5;1|1234",
                "x;y/0,234;1|0.234"
            })
    void otherCellsSettleWhatACommaMeans(String text, double expected) {
        assertThat(read(text.replace('/', '\n'), "x").number(0, 0)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,y/2,1/\"1,234\",1|'1,234' in row 3, column x, could be read two ways",
                "x;y/2.5;1/1,234;1|'1,234' in row 3, column x, could be read two ways",
                "x;y/2;0,5/1.234;1|'1.234' in row 3, column x, could be read two ways",
                "x,y/2,1/three,1|'three' in row 3, column x, is not a number",
                "x,y/2,1/5%,1|'5%' in row 3, column x, is not a number",
                "x,y/2,1/1f,1|'1f' in row 3, column x, is not a number",
                "x,y/2,1/1e999,1|'1e999' in row 3, column x, is too large",
                "x,y/2,1/,1|row 3, column x, is empty",
                "x,y/1,5,3/2,5,4|'3' in row 2, column 3, is beyond the 2 columns",
                "x,x/1,2/3,4|two columns are called 'x'",
                "x,y/1,2/\"3,4/5,6|t.csv:3: a quote in this row is not closed"
            },
            quoteCharacter = '`')
    void refusesWhatIsAmbiguousOrWrongWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> {
                    Table table = read(text.replace('/', '\n'), "x");
                    table.number(1, table.column("x"));
                })
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+x", "-", "-1", "@home", "'=1", "''-a", "it's", "'quoted'"})
    void guardedNamesReadBackUnchanged(String name) {
        String guarded = FormulaGuard.add(name);
        assertThat(guarded).doesNotMatch("[=@].*|[+-]\\D.*");
        assertThat(read("x,y\n" + guarded + ",1\n", "x").text(0, 0)).isEqualTo(name);
    }

    @Test
    void refusesATableBeyondItsLimits() {
        assertThatThrownBy(() -> read("x\n" + "1\n".repeat(1_000_001))).hasMessageContaining("limit on table rows");
        assertThatThrownBy(() -> read("x,".repeat(2_001))).hasMessageContaining("limit on table columns");
        assertThatThrownBy(() -> read("x,".repeat(30_000))).hasMessageContaining("limit on table columns");
        assertThatThrownBy(() -> read("x\n" + "a".repeat(2_000_000)))
                .hasMessageContaining("limit on the length of a row");
    }
}
