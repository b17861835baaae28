package dev.kiefer.formats.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiefer.api.Table;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.engine.Problem;
import dev.kiefer.formats.ProblemFiles;
import dev.kiefer.formats.TableFiles;
import dev.kiefer.formats.internal.output.Sheet;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks as different programs write them, made here from their XML. */
class SpreadsheetsTest {
    private static final Problem PROBLEM =
            ProblemFiles.parse("p", "factors: {x: {range: [0, 9]}}\nmodel: {formula: hits/tries ~ x}");
    private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String HEADER = row("x", "hits", "tries");

    /** A strict workbook with prefixed names, absolute links and no cell references, all of which are allowed. */
    private static final class Book {
        private final Map<String, String> parts = new LinkedHashMap<>();
        private final StringBuilder sheets = new StringBuilder();
        private final StringBuilder links = new StringBuilder();
        private String settings = "";

        Book sheet(String name, String... rows) {
            return sheet("name='" + name + "'", "", String.join("", rows), true);
        }

        Book sheet(String attributes, String columns, String rows, boolean visible) {
            String id = "sheet" + parts.size();
            sheets.append(
                    "<m:sheet %s state='%s' r:id='%s'/>".formatted(attributes, visible ? "visible" : "hidden", id));
            return part(id, "worksheet", "<worksheet>" + columns + "<sheetData>" + rows + "</sheetData></worksheet>");
        }

        Book part(String id, String kind, String xml) {
            links.append("<Relationship Id='%s' Type='%s/%s' Target='/XL/%s.xml'/>".formatted(id, STRICT, kind, id));
            parts.put("xl/" + id + ".xml", "\uFEFF" + xml);
            return this;
        }

        /** Style 1 has a built-in format or a code, and style 2 is struck through. */
        Book format(String format) {
            boolean isBuiltIn = format.matches("[1-9]\\d*");
            return part("styles", "styles", """
                    <styleSheet><numFmts><numFmt numFmtId='200' formatCode='%s'/></numFmts>
                    <fonts><font><strike val='0'/></font><font><strike/></font></fonts>
                    <cellStyleXfs><xf numFmtId='9'/></cellStyleXfs>
                    <cellXfs><xf/><xf numFmtId='%s'/><xf fontId='1'/></cellXfs></styleSheet>
                    """.formatted(format, isBuiltIn ? format : "200"));
        }

        Book with(String xml) {
            settings = xml;
            return this;
        }

        byte[] bytes() {
            parts.put(
                    "xl/workbook.xml",
                    "<m:workbook xmlns:m='http://purl.oclc.org/ooxml/spreadsheetml/main' xmlns:r='%s'>%s<m:sheets>%s</m:sheets></m:workbook>"
                            .formatted(STRICT, settings, sheets));
            parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
                for (Map.Entry<String, String> part : parts.entrySet()) {
                    zip.putNextEntry(new ZipEntry(part.getKey()));
                    zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return bytes.toByteArray();
        }

        Table read(String choice) {
            return TableFiles.parse("b.xlsx" + choice, bytes(), PROBLEM);
        }
    }

    /** Each cell is a number, text, or the XML of a cell. */
    private static String row(Object... cells) {
        return Arrays.stream(cells)
                .map(cell -> cell instanceof Number
                        ? "<c><v>" + cell + "</v></c>"
                        : cell.toString().startsWith("<")
                                ? cell.toString()
                                : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                .collect(Collectors.joining("", "<row>", "</row>"));
    }

    private static Book withCell(String xml) {
        return new Book().sheet("Data", HEADER, row(xml, 1, 5));
    }

    private static Book days() {
        return new Book()
                .sheet("Notes", row("made by Ann"), row("room", 7))
                .sheet("Plan", HEADER, row(1, "", 5), row(2, "", 5))
                .sheet("Day 1", HEADER, row(1, 0, 5), row(2, 1, 5))
                .sheet("Day 2, late", row("tries", "X", "hits", "note"), row(5, 7, 4, "wet"))
                .sheet("name='Old'", "", HEADER + row(9, 5, 5), false);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "9|0.07|7%",
                "68|0.125|12.5%",
                "0.0%;[Red]-0.0%|0.5|50%",
                "14|45000|2023-03-15",
                "31|45000|2023-03-15",
                "58|45000|2023-03-15",
                "81|45000|2023-03-15",
                "22|45000.5|2023-03-15 12:00",
                "46|1.25|30:00:00",
                "[h]|1.25|30:00:00",
                "mm:ss.00|0.5|12:00:00",
                "[$-411]ge|45000|2023-03-15",
                "[$-F800]dddd\\,\\ mmmm\\ dd;@|45000|2023-03-15",
                "General|2.5|2.5",
                "[Red]General|2.5|2.5",
                "G/標準|2.5|2.5",
                "0.00E+00|2.5|2.5",
                "0.0\"%\"|2.5|2.5",
                "0.0 \"days\"|2.5|2.5",
                "0\\ \\m\\g|2.5|2.5",
                "#,##0.00 [$€-407]|2.5|2.5",
                "37|2.5|2.5",
                "49|2.5|2.5"
            })
    void aCellIsReadAsItsFormatShowsIt(String format, String stored, String shown) {
        assertThat(withCell("<c s='1'><v>" + stored + "</v></c>")
                        .format(format)
                        .read("")
                        .text(0, 0))
                .isEqualTo(shown);
    }

    @Test
    void aPercentageIsRefusedAsANumber() {
        Table table = withCell("<c s='1'><v>0.02</v></c>").format("10").read("");
        assertThatThrownBy(() -> table.number(0, 0))
                .hasMessageContaining("'2%' in row 2")
                .hasMessageContaining("Write 5% as");
    }

    @Test
    void datesFollowTheWorkbooksCalendar() {
        Book book = withCell("<c s='1'><v>43538</v></c>").format("14").with("<m:workbookPr date1904='true'/>");
        assertThat(book.read("").text(0, 0)).isEqualTo("2023-03-15");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<c t='d'><v>2023-03-15T00:00:00</v></c>|2023-03-15",
                "<c t='str'><f>IF(1,\"\")</f><v/></c>|``",
                "<c><f>1-1</f><v>0</v></c>|0",
                "<c><f>1+1</f><v/></c>|a formula that was never calculated",
                "<c t='str'><f>1+1</f></c>|a formula that was never calculated",
                "<c t='e'><f>1/0</f><v>#DIV/0!</v></c>|#DIV/0!",
                "<c t='b'><v>true</v></c>|TRUE",
                "<c t='s'><v>1</v></c>|東京 A&B"
            })
    void everyTypeOfCellIsRead(String xml, String text) {
        Book book = withCell(xml)
                .part(
                        "words",
                        "sharedStrings",
                        "<sst><si/><si><r><t>東京</t></r><r><t>_x0020_A&amp;B</t></r><rPh><t>トウキョウ</t></rPh></si></sst>");
        assertThat(book.read("").text(0, 0)).isEqualTo(text);
    }

    @Test
    void theZeroThatStandsInForAFormulaIsNoResult() {
        Book book = withCell("<c><f>1+1</f><v>0</v></c>").with("<m:calcPr fullCalcOnLoad='1'/>");
        assertThatThrownBy(() -> book.read("").number(0, 0)).hasMessageContaining("never calculated");
    }

    @Test
    void theFirstSheetWithResultsIsReadAndTheOtherTablesAreNamed() {
        Table table = days().read("");
        assertThat(MisleadingRowsTest.column(table, "hits")).containsExactly(0.0, 1.0);
        assertThat(table.location(1)).hasToString("b.xlsx#Day 1:3");
        assertThat(table.notes())
                .singleElement()
                .asString()
                .contains("only the sheet 'Day 1'", "'Plan', 'Day 2, late' and 'Old' (hidden)")
                .doesNotContain("Notes");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "#day 2, late|[7.0]|0",
                "#Day 2, late,Day 1|[7.0, 1.0, 2.0]|0",
                "#Old|[9.0]|0",
                "#all|[1.0, 2.0, 7.0]|1"
            })
    void sheetsCanBeChosen(String choice, String settings, int notes) {
        Table table = days().read(choice);
        assertThat(MisleadingRowsTest.column(table, "x")).hasToString(settings);
        assertThat(table.notes()).hasSize(notes);
        assertThat(table.source()).isEqualTo("b.xlsx" + choice);
    }

    @Test
    void aWrongChoiceIsRefused() {
        assertThatThrownBy(() -> days().read("#Day 1,Day 3"))
                .hasMessageContaining("no sheet 'Day 3'. It has 'Notes', ");
        assertThatThrownBy(() -> days().read("#Day 1,Day 2, late").column("note"))
                .hasMessageContaining("b.xlsx#Day 1: the table has no column 'note'");
    }

    @Test
    void blocksOfTwoSheetsAreNeverMerged() {
        String rows = row("block", "x") + row(1, 2) + row(1, 4);
        Table table = new Book().sheet("A", rows).sheet("B", rows).read("#all");
        DesignTables tables = DesignTables.of(List.of(Factor.range("x", 0, 9)), UnitShape.group("block", 2), List.of());
        assertThatThrownBy(() -> tables.groups(table)).hasMessageContaining("is also a block in b.xlsx#A");
    }

    @Test
    void aPathAndAProblemFileChooseSheetsToo(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("no#1.xlsx"), days().bytes());
        Files.writeString(folder.resolve("p.yaml"), "factors: {x: {}}\nexisting: no#1.xlsx#Old");
        Problem problem = ProblemFiles.read(folder.resolve("p.yaml"));
        assertThat(problem.tables()
                        .read(problem.node().find("existing").orElseThrow())
                        .number(0, 0))
                .isEqualTo(9);
        assertThat(TableFiles.read(folder.resolve("no#1.xlsx#all"), PROBLEM).rows())
                .isEqualTo(3);
        assertThatThrownBy(() -> TableFiles.read(folder.resolve("p.yaml#all")))
                .hasMessageContaining("only a workbook has sheets");
    }

    @Test
    void whatIsHiddenOrStruckThroughIsReadWithANote() {
        String rows =
                HEADER + row(1, 0, 5).replace("<row>", "<row hidden='true'>") + row("<c s='2'><v>4</v></c>", 2, 5);
        Table table = new Book()
                .format("0")
                .sheet("name='A'", "<cols><col min='3' max='9' hidden='1'/></cols>", rows, true)
                .read("");
        assertThat(table.rows()).isEqualTo(2);
        assertThat(table.notes()).hasSize(3);
        assertThat(String.join("\n", table.notes()))
                .contains(
                        "row 2 is hidden or filtered out",
                        "row 3 has cells that are struck",
                        "the column tries is hidden");
    }

    @Test
    void aSheetWithOnlyItsHeaderHasNoRuns() {
        assertThat(new Book().sheet("Empty").sheet("A", HEADER).read("").rows()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"3,A1:C3", "26,A1:Z3", "28,A1:AB3"})
    void aWrittenWorkbookDeclaresAllItsCells(int columns, String range) throws IOException {
        List<Object> row = Collections.nCopies(columns, 1);
        byte[] bytes = new Sheet(Collections.nCopies(columns, "x"), List.of(row, row)).xlsx();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            while (!zip.getNextEntry().getName().equals("xl/worksheets/sheet1.xml")) {
                zip.closeEntry();
            }
            assertThat(new String(zip.readAllBytes(), StandardCharsets.UTF_8))
                    .contains("<dimension ref=\"" + range + "\"/>");
        }
    }
}
