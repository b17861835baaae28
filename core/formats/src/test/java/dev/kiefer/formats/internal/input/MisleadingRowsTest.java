package dev.kiefer.formats.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Table;
import dev.kiefer.engine.Problem;
import dev.kiefer.formats.ProblemFiles;
import dev.kiefer.formats.TableFiles;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text tables whose cells have slipped, or which hold rows that are no runs. In the cases, a slash ends a line. */
class MisleadingRowsTest {
    private static final Problem TRAPS = ProblemFiles.parse("p", """
            factors: {bait: {range: [0, 12]}, cover: {categories: [total, average, none]}}
            model: {family: binomial, formula: caught/set ~ bait + cover}
            """);
    private static final Problem YIELD =
            ProblemFiles.parse("p", "factors: {x: {range: [0, 99]}}\nmodel: {formula: y ~ x}");
    private static final String NUMBERED = "run,bait,caught,set/1,2,3,30/2,4,7,30/3,7,16,30/4,11,25,30/";
    private static final String NAMED = "site,bait,caught,set/a,2,3,30/b,4,7,30/c,7,16,30/d,11,25,30/";
    private static final String BARE = "bait,caught,set/2,3,30/4,7,30/7,16,30/11,25,30/";

    private static Table read(String text, Problem problem) {
        return TableFiles.parse("t", text.replace('/', '\n'), problem);
    }

    static List<Double> column(Table table, String name) {
        return IntStream.range(0, table.rows())
                .mapToObj(row -> table.number(row, table.column(name)))
                .toList();
    }

    private static Table assertTheFourRuns(String text) {
        Table table = read(text, TRAPS);
        assertThat(column(table, "bait")).containsExactly(2.0, 4.0, 7.0, 11.0);
        assertThat(column(table, "caught")).containsExactly(3.0, 7.0, 16.0, 25.0);
        return table;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                NUMBERED + "Total,24,51,120",
                NUMBERED + "Mittelwert,6,12.75,30",
                NUMBERED + "合計,,51,120",
                NUMBERED + "Kopā,24,51,120",
                NUMBERED + ",6,51,120",
                NUMBERED + "5,24,51,120",
                NAMED + "TOTAL:,24,52,120",
                NAMED + "Mean,6,12.8,30/SD,3.92,9.81,0",
                NAMED + "Kopā,24,51,120",
                BARE + "24,51,120",
                "run,site,bait,caught,set/1,a,2,3,30/2,a,4,7,30/3,a total,6,10,60/4,b,7,16,30/5,b,11,25,30/6,b total,18,41,60",
                BARE + ",51,120",
                BARE + "Summe,51,120",
                BARE + "6,12.75,30",
                "site,bait,caught,set/Total,24,51,120/a,2,3,30/b,4,7,30/c,7,16,30/d,11,25,30",
                ",bait,caught,set/,2,3,30/,4,7,30/,7,16,30/,11,25,30/max,11,25,30",
                "bait;caught;set;rate/2;3;30;0,1/4;7;30;0,233/7;16;30;0,533/11;25;30;0,833/24;51;120;0,425",
                "bait,caught,set/2,3,30/4,7,30/6,10,60/7,16,30/11,25,30/18,41,60",
                "day,bait,caught,set/Mon,2,3,30/Mon,4,7,30/Mon Total,6,10,60/Tue,7,16,30/Tue,11,25,30/Tue Total,18,41,60/Grand Total,24,51,120"
            })
    void totalsAndMeansAreLeftOutWithANote(String text) {
        assertThat(assertTheFourRuns(text).notes()).singleElement().asString().contains("total", "left out");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cover,bait,caught,set/none,2,3,30/none,4,7,30/average,7,16,30/total,11,25,30",
                "by,bait,caught,set/Max,2,3,30/,4,7,30/Ann,7,16,30/SD,11,25,30",
                "by,bait,caught,set/Max,2,3,30/Max,4,7,30/Max,7,16,30/Max,11,25,30",
                "bait,caught,set,note/2,3,30,wet, cold/4,7,30,total mess/7,16,30/11,25,30,average",
                NUMBERED + "Counted by Ann",
                "```csv/" + BARE + "```",
                "bait,caught,set/2,3,30,/4,7,30,/7,16,30,/11,25,30,",
                "bait\tcaught\tset/2\t3\t30\tok/4\t7\t30\tok/7\t16\t30\tlate/11\t25\t30\tok",
                "bait\tcaught\tset/north\t2\t3\t30/south\t4\t7\t30/east\t7\t16\t30/west\t11\t25\t30",
                "  bait caught set/1    2      3  30/2    4      7  30/3    7     16  30/4   11     25  30",
                "\"bait\" \"wind\" \"caught\"/\"9\" 2  3/\"5\" 4 1 7/\"6\" 7 2 16/\"2\" 11  25",
                "bait,caught,set,/north,2,3,30/south,4,7,30/east,7,16,30/west,11,25,30"
            })
    void goodTablesAreReadWholeAndInSilence(String text) {
        assertThat(assertTheFourRuns(text).notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y/1,2/2,4/3,6",
                "run,x,y,note/1,1,1,/2,1,0,/3,2,1,total loss/4,2,4,",
                "run,x,y/1,4,y/2,4,y/3,4,n/4,6,y",
                "run,x,y,wet/1,4,2,y/2,4,2,y/3,4,2,n/4,6,3,y",
                "x,y,look/2,10,good/8,20,poor/5,15,average/9,24,good",
                "x,y/10,1/20,2/30,3/60,6/90,8",
                "x,y/2,10/8,20/5,15",
                "run,x,y/1,2,10/2,8,21/3,2,12/4,8,19/,5,16",
                "x,z,y/0,0,0/0,1,1/1,0,0/1,1,1",
                "x,y/1,0.5/2,6.2/3,88.1/4,1450"
            })
    void runsThatHappenToAddUpAreKept(String text) {
        Table table = read(text, YIELD);
        assertThat(table.rows()).isEqualTo(text.split("/", -1).length - 1);
        assertThat(table.notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\t", ";", " ", ","})
    void rowNamesWithGapsAreNotTakenForSettings(String separator) {
        Table table = read("x,y,by/8,2,0.5,Ann/3,4,1.5,Bo/12,6,2.5,Ann".replace(",", separator), YIELD);
        assertThat(column(table, "x")).containsExactly(2.0, 4.0, 6.0);
        assertThat(table.notes()).singleElement().asString().contains("row name");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "x,y,by/1,3,5,Ann/2,4,7,Bo|t:2: row 2 has 4 cells, but the header has 3, and '3,5' may be one number",
                "x,y,by,note/1,3,Ann,/2,4,7,Bo,wet|t:3: row 3 has 5 cells",
                "x,y,note/1,3,5,/2,4,|t:2: row 2 has 4 cells",
                "x,y,note/1,3,5/2,4,7|'3,5' in row 2 may be one number that runs on into the column note",
                "x,y,by/1.5,950,Ann/2.5,1,200,Bo|'1,200' may be one number",
                "x y heat/1 3.5 20/2 21/3 4.5 22|t:3: row 3 has 2 cells, but the header has 3",
                "x;y;by/1;2;0,5;Ann/2;4;1,5;Bo/1;6;2,5;Ann|every row has 4 cells, but the header has 3"
            })
    void slippedCellsAreRefused(String text, String message) {
        assertThatThrownBy(() -> read(text, YIELD))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "x,y,heat/1,3.5,20/2,21/3,4.5,22|row 3 has fewer cells than the header",
                "x,y,batch/1,3,5,/2,4,7,|'3,5' in row 2 was read as two cells",
                "x,y,by,/1,2,0.5,Ann/3,4,1.5,Bo|the last column has no heading",
                "run,x,y/1,2,0.5/#2,4,1.5/3,7,2.4|row 3 starts with #",
                "x,y/1,2/3,5/x,y,note/4,7,wet|another at row 1 was not read",
                "x;y/1;2,5/2;4125/3;6,5|row 3 has a value of y that is far larger",
                "x;y/1;450/2;950/4;1.400|row 4 has a value of y that is read with a decimal point"
            })
    void whatMayHaveSlippedGetsANote(String text, String note) {
        assertThat(read(text, YIELD).notes())
                .singleElement()
                .asString()
                .startsWith("In t, ")
                .contains(note);
    }
}
