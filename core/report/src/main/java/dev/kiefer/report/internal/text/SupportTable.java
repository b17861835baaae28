package dev.kiefer.report.internal.text;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The support of a design as a text table: a row for each run of each unit, rounded for reading. */
final class SupportTable {
    /** A block that is repeated more often is given only its first numbers on the run sheet. */
    private static final int MOST_NUMBERS = 6;

    private final Study study;
    private final Design design;
    private final IntFunction<String> numbers;

    private final List<String> headings = new ArrayList<>();
    private final List<List<String>> columns = new ArrayList<>();

    SupportTable(Study study, Design design, IntFunction<String> numbers) {
        this.study = study;
        this.design = design;
        this.numbers = numbers;
    }

    /** The different units of a run sheet in order of first appearance, whatever order it gives the runs within them. */
    static SupportTable of(Study study, List<ListedUnit> sheet) {
        Map<List<String>, List<ListedUnit>> copies = new LinkedHashMap<>();
        for (ListedUnit listed : sheet) {
            Stream<String> runs = study.region().points(listed.unit()).stream().map(Arrays::toString);
            copies.computeIfAbsent((study.unit().ordered() ? runs : runs.sorted()).toList(), key -> new ArrayList<>())
                    .add(listed);
        }
        List<List<ListedUnit>> alike = List.copyOf(copies.values());
        return new SupportTable(
                study,
                Design.exact(
                        alike.stream().map(each -> each.get(0).unit()).toList(),
                        alike.stream().mapToInt(List::size).toArray()),
                index -> alike.get(index).stream()
                        .limit(MOST_NUMBERS)
                        .map(ListedUnit::number)
                        .collect(Collectors.joining(", ", "", alike.get(index).size() > MOST_NUMBERS ? ", …" : "")));
    }

    TextTable table() {
        String unit = study.unit().name();
        if (!study.unit().isRun()) {
            addForUnits(unit, numbers);
        }
        List<Factor> factors = study.region().factors();
        for (int j = 0; j < factors.size(); j++) {
            addFactor(factors.get(j), j);
        }
        if (design.isExact()) {
            int[] counts = design.counts();
            addForUnits(study.unit().isRun() ? "runs" : "times", index -> Integer.toString(counts[index]));
        } else {
            addForUnits(
                    factors.stream().anyMatch(factor -> factor.name().equals("weight")) ? ".weight" : "weight",
                    index -> share(design.weight(index)));
        }
        if (study.first().hasParameters()) {
            addPredictions();
        }
        TextTable table = new TextTable(headings);
        for (int row = 0; row < columns.get(0).size(); row++) {
            List<String> cells = new ArrayList<>();
            for (List<String> column : columns) {
                cells.add(column.get(row));
            }
            table.add(cells);
        }
        return study.unit().size() > 1 ? table.groupedBy(0) : table;
    }

    /** A column that is filled only in the first row of each unit. */
    private void addForUnits(String heading, IntFunction<String> cell) {
        List<String> cells = new ArrayList<>();
        for (int index = 0; index < design.size(); index++) {
            cells.add(cell.apply(index));
            cells.addAll(Collections.nCopies(study.unit().sizeOf(design.unit(index)) - 1, ""));
        }
        add(heading, cells);
    }

    private void addFactor(Factor factor, int index) {
        List<double[]> points = design.units().stream()
                .flatMap(unit -> study.region().points(unit).stream())
                .toList();
        add(study.label(factor), settings(study, points, index));
    }

    /** The text of one factor in each of some runs. */
    static List<String> settings(Study study, List<double[]> points, int index) {
        Factor factor = study.region().factors().get(index);
        double[] values = points.stream().mapToDouble(point -> point[index]).toArray();
        if (factor.isCategorical()) {
            return Arrays.stream(values).mapToObj(factor::describe).toList();
        }
        return factor.isContinuous() && study.region().candidates().isEmpty()
                ? SettingsColumn.of(study, points, index)
                : Numbers.levels(values);
    }

    private void addPredictions() {
        Study.Member member = study.first();
        Model model = member.model();
        double[] parameters = member.prior().mean();
        List<String> outcomes = model.outcomes();
        if (model.predictions(Model.Response.MEAN) != study.unit().size() * outcomes.size()) {
            return;
        }
        List<double[]> means = new ArrayList<>();
        for (double[] unit : design.units()) {
            double[] all = model.predict(unit, parameters, Model.Response.MEAN);
            for (int run = 0; run < study.unit().sizeOf(unit); run++) {
                means.add(Arrays.copyOfRange(all, run * outcomes.size(), (run + 1) * outcomes.size()));
            }
        }
        String suffix = (study.models().size() > 1 ? " (" + member.name() + ")" : "")
                + (member.prior().isFixed()
                        ? ""
                        : study.uncertainty().averages() ? " at the prior's centre" : " at the central parameters");
        for (int outcome = 0; outcome < outcomes.size(); outcome++) {
            double[] values = new double[means.size()];
            for (int row = 0; row < values.length; row++) {
                values[row] = means.get(row)[outcome];
            }
            String name = outcomes.get(outcome);
            add(
                    (outcomes.size() == 1 ? "predicted " + name : name)
                            + (outcome + 1 == outcomes.size() ? suffix : ""),
                    Numbers.estimates(values));
        }
        if (study.unit().hasOptOut()) {
            addForUnits(
                    "opt-out",
                    index -> Numbers.fixed(
                            Math.max(
                                    0,
                                    1
                                            - Arrays.stream(model.predict(
                                                            design.unit(index), parameters, Model.Response.MEAN))
                                                    .sum()),
                            3));
        }
    }

    private void add(String heading, List<String> cells) {
        headings.add(heading);
        columns.add(cells);
    }

    private static String share(double weight) {
        return weight >= 0.0005 ? Numbers.fixed(weight, 4) : Numbers.significant(weight, 2);
    }
}
