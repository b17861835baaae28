package dev.kiefer.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.Table;
import dev.kiefer.cli.Run;
import dev.kiefer.formats.TableFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/experiment.md: its problem, its commands in order, and the output that it shows. */
class ExperimentTests {
    private static final List<String> COLUMNS = List.of("Run", "Dose", "Strain", "Dead", "Notes");

    @TempDir
    Path folder = Path.of("");

    private final List<List<String>> made = new ArrayList<>();

    private static List<String> blocks(String page, String language) {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(page)
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    @Test
    void theManualsExperimentRunsFromGuessesToEstimate() throws IOException {
        String page = Files.readString(Run.EXAMPLES.resolveSibling("experiment.md"));
        Files.writeString(folder.resolve("larvae.yaml"), blocks(page, "yaml").get(0));
        StringBuilder shown = new StringBuilder();
        for (String command : blocks(page, "sh").stream().flatMap(String::lines).toList()) {
            if (command.contains("results.csv")) {
                makeRuns("first.csv");
                saveAsContinentalText(folder.resolve("results.csv"));
            } else if (command.contains("all.xlsx")) {
                makeRuns("second.xlsx");
                saveAsWorkbook(folder.resolve("all.xlsx"));
            }
            shown.append(Run.of(Arrays.stream(command.split(" "))
                            .skip(1)
                            .map(word -> word.matches("\\w+\\.[a-z]+") ? folder.resolve(word) : word)
                            .toArray())
                    .succeeded()
                    .out());
        }
        assertThat(shown).contains(blocks(page, "text"));
        assertThat(made)
                .extracting(row -> Integer.parseInt(row.get(0)))
                .isEqualTo(IntStream.rangeClosed(1, 24).boxed().toList());
        assertThat(folder.resolve("fit.html")).content().contains("<svg", "strain = field");
        Run fit = Run.of("fit", folder.resolve("larvae.yaml"), folder.resolve("all.xlsx"), "--json");
        assertThat(fit.number("coefficients", "strainfield", "estimate")).isCloseTo(-1.2, within(0.3));
        assertThat(fit.err()).contains("1 run has no result yet");
    }

    /** The true predictor is −3 + 0.16 dose − 1.2 field. The first dish at the highest dose is lost, wherever it is on the sheet. */
    private void makeRuns(String sheet) {
        Table runs = TableFiles.read(folder.resolve(sheet));
        int lost = made.isEmpty()
                ? IntStream.range(0, runs.rows())
                        .boxed()
                        .max(Comparator.comparingDouble(row -> runs.number(row, 1)))
                        .orElseThrow()
                : -1;
        for (int row = 0; row < runs.rows(); row++) {
            boolean isField = runs.text(row, 2).equals("field");
            long dead = Math.round(10 / (1 + Math.exp(3 - 0.16 * runs.number(row, 1) + (isField ? 1.2 : 0))));
            made.add(List.of(
                    runs.text(row, 0),
                    runs.text(row, 1),
                    isField ? "Field" : " LAB",
                    row == lost ? "" : Long.toString(dead),
                    row == lost ? "knocked over" : ""));
        }
    }

    private void saveAsContinentalText(Path file) throws IOException {
        Stream<String> rows = Stream.concat(Stream.of(COLUMNS), made.stream())
                .map(row -> String.join(";", row).replace('.', ','));
        Files.writeString(
                file,
                rows.collect(Collectors.joining("\r\n", "Resistance trial, round 1;;;;\r\n", "\r\n;;;;\r\n")),
                StandardCharsets.UTF_16);
    }

    private void saveAsWorkbook(Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "Another", "1.0")) {
            Worksheet sheet = book.newWorksheet("Trial");
            sheet.value(0, 0, "Resistance trial");
            for (int column = 0; column < COLUMNS.size(); column++) {
                sheet.value(2, column + 1, COLUMNS.get(column));
                for (int row = 0; row < made.size(); row++) {
                    String cell = made.get(row).get(column);
                    if (cell.matches("[\\d.]+")) {
                        sheet.value(row + 3, column + 1, Double.valueOf(cell));
                    } else if (!cell.isEmpty()) {
                        sheet.value(row + 3, column + 1, cell);
                    }
                }
            }
        }
    }
}
