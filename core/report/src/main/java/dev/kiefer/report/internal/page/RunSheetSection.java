package dev.kiefer.report.internal.page;

import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.engine.RunSheet;
import dev.kiefer.engine.Study;
import dev.kiefer.report.internal.text.BlockCorrelation;
import dev.kiefer.report.internal.text.DesignText;
import dev.kiefer.report.internal.text.ListedUnit;
import dev.kiefer.report.internal.text.Numbers;
import dev.kiefer.report.internal.text.SettingsColumn;
import dev.kiefer.report.internal.text.SettingsTally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The table that the experimenter works from, in the order in which {@code --out} saves it. */
final class RunSheetSection {
    /** A design whose different units take more rows is summarised factor by factor. */
    static final int LONGEST_SUMMARY = 16;

    private RunSheetSection() {}

    /** Adds the summary of a design, and then any run sheet. */
    static void add(Page report, Study study, Design design, RunSheet sheet) {
        summary(report, study, design, sheet);
        sheet(report, study, design, sheet);
    }

    /** Opens the section "The design" with its settings and their counts or weights. The main plot belongs after it. */
    static void summary(Page report, Study study, Design design, RunSheet sheet) {
        report.heading("The design");
        if (!design.isExact()) {
            report.paragraph("Each weight is the share of the " + study.unit().name() + "s to make at those settings.")
                    .table(DesignText.table(study, design));
        } else if (study.unit().isChoiceSet() || design.size() * study.unit().size() > LONGEST_SUMMARY) {
            report.table(SettingsTally.of(study, design));
        } else {
            report.paragraph(
                            study.unit().isRun()
                                    ? ""
                                    : "The " + study.unit().name() + "s are numbered as on the run sheet.")
                    .table(DesignText.table(study, design, units(study, sheet)));
        }
        report.paragraph(BlockCorrelation.of(study, design));
    }

    /** Adds the run sheet. An approximate design has none. */
    static void sheet(Page report, Study study, Design design, RunSheet sheet) {
        if (!design.isExact()) {
            return;
        }
        List<List<String>> columns = IntStream.range(0, sheet.columns().size())
                .mapToObj(column -> column(study, sheet, column))
                .toList();
        report.heading("Run sheet")
                .paragraph(instructions(study, sheet))
                .table(
                        sheet.columns().stream()
                                .map(name -> heading(study, name))
                                .toList(),
                        IntStream.range(0, sheet.rows())
                                .mapToObj(row -> columns.stream()
                                        .map(cells -> cells.get(row))
                                        .toList())
                                .toList(),
                        study.unit().size() > 1
                                ? DesignTables.of(study)
                                        .find(sheet, study.unit().name())
                                : OptionalInt.empty());
    }

    private static String heading(Study study, String column) {
        int factor = study.region().names().indexOf(column);
        return factor < 0 ? column : study.label(study.region().factors().get(factor));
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
    static List<ListedUnit> units(Study study, RunSheet sheet) {
        DesignTables tables = DesignTables.of(study);
        List<double[]> points = tables.points(sheet);
        int factors = study.region().factors().size();
        OptionalInt numbers = tables.find(sheet, study.unit().name());
        List<ListedUnit> units = new ArrayList<>();
        for (List<Integer> rows : tables.groups(sheet)) {
            double[] runs = rows.stream()
                    .map(points::get)
                    .filter(point -> !Double.isNaN(point[0]))
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            units.add(new ListedUnit(
                    numbers.isPresent()
                            ? sheet.text(rows.get(0), numbers.getAsInt())
                            : Integer.toString(units.size() + 1),
                    study.unit().padded(runs, runs.length / factors, factors)));
        }
        return units;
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
