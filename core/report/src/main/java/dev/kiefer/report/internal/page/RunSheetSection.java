package dev.kiefer.report.internal.page;

import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.engine.RunSheet;
import dev.kiefer.engine.Study;
import dev.kiefer.report.internal.text.DesignText;
import dev.kiefer.report.internal.text.Numbers;
import dev.kiefer.report.internal.text.SettingsColumn;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The table that the experimenter works from, in the order in which {@code --out} saves it. */
final class RunSheetSection {
    private RunSheetSection() {}

    /** An exact design gets its run sheet and then a summary; an approximate one has only its weights. */
    static void add(Page report, Study study, Design design, RunSheet sheet) {
        String unit = study.unit().name();
        if (!design.isExact()) {
            report.heading("The design")
                    .paragraph("Each weight is a share of the " + unit
                            + "s. For whole numbers and a run sheet in random order, add --runs N.")
                    .table(DesignText.table(study, design));
            return;
        }
        List<List<String>> columns = IntStream.range(0, sheet.columns().size())
                .mapToObj(column -> column(study, sheet, column))
                .toList();
        report.heading("Run sheet")
                .paragraph(instructions(study, sheet))
                .table(
                        sheet.columns(),
                        IntStream.range(0, sheet.rows())
                                .mapToObj(row -> columns.stream()
                                        .map(cells -> cells.get(row))
                                        .toList())
                                .toList());
        if (design.size() < design.total()) {
            report.paragraph("The same " + unit + "s, counted:").table(DesignText.table(study, design));
        }
    }

    private static String instructions(Study study, RunSheet sheet) {
        UnitShape shape = study.unit();
        if (shape.isChoiceSet()) {
            return (DesignTables.of(study).find(sheet, "version").isPresent()
                            ? "Give each respondent one version, taking the versions in turn. "
                            : "")
                    + "Each set is one question, and each of its rows is an alternative to show. "
                    + (shape.hasOptOut() ? "The last, which has no settings, is to choose none of them. " : "")
                    + "Write 1 on the row that is chosen, and add a column called respondent for who chose it.";
        }
        String grouping =
                study.runOrder().stream().map(study.region().names()::get).collect(Collectors.joining(" and "));
        return "Make the runs in this order, which is "
                + (grouping.isEmpty() ? "" : "grouped by " + grouping + " and otherwise ") + "random"
                + (shape.ordered() ? " between " + shape.name() + "s but fixed within them" : "")
                + ", and write each result beside its run.";
    }

    /** The units in the order of the sheet. */
    static List<double[]> units(Study study, RunSheet sheet) {
        DesignTables tables = DesignTables.of(study);
        List<double[]> points = tables.points(sheet);
        int factors = study.region().factors().size();
        return tables.groups(sheet).stream()
                .map(rows -> rows.stream()
                        .map(points::get)
                        .filter(point -> !Double.isNaN(point[0]))
                        .flatMapToDouble(Arrays::stream)
                        .toArray())
                .map(runs -> study.unit().padded(runs, runs.length / factors, factors))
                .toList();
    }

    private static List<String> column(Study study, RunSheet sheet, int column) {
        IntStream rows = IntStream.range(0, sheet.rows());
        if (!sheet.isNumeric(column) || study.unit().hasOptOut()) {
            return rows.mapToObj(row -> sheet.text(row, column)).toList();
        }
        double[] values = rows.mapToDouble(row -> sheet.number(row, column)).toArray();
        int factor = study.region().names().indexOf(sheet.columns().get(column));
        boolean free = study.region().candidates().isEmpty()
                && factor >= 0
                && study.region().factors().get(factor).isContinuous();
        return free ? SettingsColumn.of(study, DesignTables.of(study).points(sheet), factor) : Numbers.levels(values);
    }
}
