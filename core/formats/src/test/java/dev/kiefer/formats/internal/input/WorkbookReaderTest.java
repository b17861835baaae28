package dev.kiefer.formats.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookReaderTest {
    private static Table read(byte[] bytes) {
        return TableReader.read(new FileContent("t.xlsx", bytes), TableReaderTest.vocabulary("dose", "strain"));
    }

    private static byte[] workbook(Consumer<Worksheet> filler) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            Worksheet notes = workbook.newWorksheet("Notes");
            notes.value(0, 0, "The results are on the next sheet");
            notes.value(1, 0, 2024);
            Worksheet sheet = workbook.newWorksheet("Results");
            sheet.value(0, 0, "Assay");
            sheet.value(2, 1, "Dose");
            sheet.value(2, 2, "strain");
            sheet.value(2, 4, "dead");
            filler.accept(sheet);
        }
        return bytes.toByteArray();
    }

    @Test
    void findsTheTableAndKeepsNumbersApartFromText() throws IOException {
        Table table = read(workbook(sheet -> {
            sheet.value(3, 1, 1.125);
            sheet.value(3, 2, true);
            sheet.value(3, 4, 3);
            sheet.value(5, 1, "2,5");
            sheet.value(5, 2, " wild ");
            sheet.value(5, 4, 1200);
            sheet.style(5, 4).format("#,##0.0 \"days\"").set();
        }));
        assertThat(TableReaderTest.rows(table)).containsExactly("1.125 TRUE 3.0", "2.5 wild 1200.0");
        assertThat(table.location(1).line()).isEqualTo(6);
    }

    @Test
    void aNumberThatBecameADateIsRefused() throws IOException {
        Table table = read(workbook(sheet -> {
            sheet.value(3, 1, LocalDate.of(2024, 5, 1));
            sheet.style(3, 1).format("d-mmm").set();
        }));
        assertThatThrownBy(() -> table.number(0, 0)).hasMessageContaining("'2024-05-01' in row 4, column Dose");
    }

    @Test
    void anEndlessCellIsRefusedBeforeItIsRead() throws IOException {
        byte[] bytes = workbook(sheet -> sheet.value(3, 1, "1".repeat(300_000)));
        assertThatThrownBy(() -> read(bytes)).hasMessageStartingWith("t.xlsx: the limit on the length of a row");
    }

    /** The workbook with one number in it, and with more XML at the end of its sheets' rows. */
    private static byte[] withRows(String xml) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile source = ZipFile.builder()
                        .setByteArray(workbook(sheet -> sheet.value(3, 1, 1)))
                        .get();
                ZipOutputStream target = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry part : Collections.list(source.getEntries())) {
                String text = new String(source.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8);
                target.putNextEntry(new ZipEntry(part.getName()));
                target.write(text.replace("</sheetData>", xml + "</sheetData>").getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<c r=\"ZZZZZZ9\"/>|1|table columns",
                "<c s='0' r='XFE9'/>|1|table columns",
                "<c/>|20000|table columns",
                "<c>|60|nesting",
                "<c r='BXA9'><v>1</v></c></row><row r='9'>|7000|table cells"
            })
    void aSheetThatWouldSwellInMemoryIsRefusedByItsLimit(String xml, int times, String limit) throws IOException {
        byte[] bytes = withRows("<row r='9'>" + xml.repeat(times) + "</row>");
        assertThatThrownBy(() -> read(bytes)).hasMessageContaining("the limit on " + limit);
    }

    @Test
    void aBlankCellInTheLastColumnAndTextLikeAReferenceDoNoHarm() throws IOException {
        Table table = read(
                withRows("<row r='9'><c r='B9' t='inlineStr'><is><t>see r='ZZZZZ9'</t></is></c><c r='XFD9'/></row>"));
        assertThat(table.text(1, 0)).isEqualTo("see r='ZZZZZ9'");
    }

    @Test
    void aDamagedWorkbookIsRefused() throws IOException {
        byte[] whole = workbook(sheet -> sheet.value(3, 1, 1));
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length / 2)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("damaged");
    }

    @ParameterizedTest
    @CsvSource({
        "xl/worksheets/sheet1.xml,101,unpacked workbook size",
        "xl/sharedStrings.xml,21,unpacked text and styles"
    })
    void aSmallFileThatUnpacksToAHugeOneIsRefused(String part, int megabytes, String limit) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry(part));
            for (int i = 0; i < megabytes; i++) {
                zip.write("<".repeat(1_000_000).getBytes(StandardCharsets.UTF_8));
            }
        }
        assertThatThrownBy(() -> read(bytes.toByteArray())).hasMessageContaining(limit);
    }
}
