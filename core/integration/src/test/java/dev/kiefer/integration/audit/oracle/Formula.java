package dev.kiefer.integration.audit.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The columns of a formula whose terms are written out in R's order, each after its margins. */
final class Formula {
    private record Column(String name, ToDoubleFunction<double[]> value) {}

    private final List<Column> columns = new ArrayList<>();
    private final Region region;
    private final boolean coded;

    Formula(String text, Entry model, Region region, boolean intercept) {
        this.region = region;
        coded = model.get("coding", "natural").text().equals("centered");
        List<String> terms =
                List.of(text.substring(text.indexOf('~') + 1).trim().split(" \\+ "));
        if (intercept && !terms.contains("0")) {
            columns.add(new Column("(Intercept)", run -> 1));
        }
        terms.stream().filter(term -> !term.matches("[01]")).forEach(term -> columns.addAll(columnsOf(term)));
    }

    private List<Column> columnsOf(String term) {
        List<Column> parts = new ArrayList<>();
        int colon = term.lastIndexOf(':');
        int factor = region.names.indexOf(term);
        if (colon >= 0) {
            for (Column right : columnsOf(term.substring(colon + 1))) {
                for (Column left : columnsOf(term.substring(0, colon))) {
                    parts.add(new Column(
                            left.name + ":" + right.name,
                            run -> left.value.applyAsDouble(run) * right.value.applyAsDouble(run)));
                }
            }
        } else if (factor >= 0 && !region.factors.get(factor).categories().isEmpty()) {
            List<String> categories = region.factors.get(factor).categories();
            IntStream.range(1, categories.size())
                    .forEach(k -> parts.add(new Column(term + categories.get(k), run -> run[factor] == k ? 1 : 0)));
        } else {
            parts.add(new Column(term, Expression.of(term, region.names).value()));
        }
        return parts;
    }

    List<String> names(String suffix) {
        return columns.stream().map(column -> column.name + suffix).toList();
    }

    double[] row(double[] run) {
        double[] settings = run;
        if (coded) {
            settings = new double[run.length];
            Arrays.setAll(settings, j -> region.factors.get(j).coded(run[j]));
        }
        double[] row = new double[columns.size()];
        for (int j = 0; j < row.length; j++) {
            row[j] = columns.get(j).value.applyAsDouble(settings);
        }
        return row;
    }
}
