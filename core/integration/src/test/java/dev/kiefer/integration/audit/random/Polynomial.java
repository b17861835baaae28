package dev.kiefer.integration.audit.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The terms of a formula in R's order. Coefficients are chosen for coded factors, and then put in the user's units. */
final class Polynomial {
    /** The powers of the numeric factors, times the indicator of a category unless that is the baseline. */
    private record Column(String name, List<Integer> powers, int category) {}

    private final List<String> terms = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final RandomRegion region;
    private final boolean coded;

    /** Order 0 is an intercept, 1 adds main effects, 2 their products and 3 their squares. */
    Polynomial(RandomRegion region, int order, boolean coded) {
        this.region = region;
        this.coded = coded;
        boolean mixture = region.shape == RandomRegion.Shape.MIXTURE;
        int numeric = order == 0 ? 0 : region.axes.size();
        if (mixture && order > 0) {
            terms.add("0");
        } else {
            columns.add(new Column("(Intercept)", powers(), 0));
        }
        IntStream.range(0, numeric).forEach(j -> add("x" + j, j));
        IntStream.range(0, order > 2 && !mixture ? numeric : 0).forEach(j -> add("I(x" + j + "^2)", j, j));
        if (order > 0) {
            addByCategory("group");
        }
        for (int j = 0; j < numeric && order > 1; j++) {
            for (int k = j + 1; k < numeric; k++) {
                add("x" + j + ":x" + k, j, k);
            }
        }
        if (order == 2) {
            addByCategory("x0:group", 0);
        }
    }

    private void add(String term, int... factors) {
        terms.add(term);
        columns.add(new Column(term, powers(factors), 0));
    }

    private void addByCategory(String term, int... factors) {
        terms.addAll(region.categories.isEmpty() ? List.of() : List.of(term));
        for (int k = 1; k < region.categories.size(); k++) {
            columns.add(new Column(term + region.categories.get(k), powers(factors), k));
        }
    }

    private List<Integer> powers(int... factors) {
        return IntStream.range(0, region.axes.size())
                .mapToObj(j -> (int)
                        Arrays.stream(factors).filter(factor -> factor == j).count())
                .toList();
    }

    String formula() {
        return "~ " + (terms.isEmpty() ? "1" : String.join(" + ", terms));
    }

    List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    int size() {
        return columns.size();
    }

    /** Random coefficients of about a size, for a predictor that is about {@code level} in the middle of the region. */
    double[] coefficients(Dice dice, double level, double size) {
        double[] drawn = new double[size()];
        Arrays.setAll(drawn, j -> dice.between(-size, size));
        for (int j = 0; j < (terms.contains("0") ? region.axes.size() : 1); j++) {
            drawn[j] = Double.parseDouble(Dice.text(level + drawn[j] / (j == 0 ? 4 : 1), 3));
        }
        if (region.shape == RandomRegion.Shape.UNBOUNDED && size() > 1) {
            // The information dies away along the infinite range only if the predictor falls.
            drawn[1] = -dice.between(0.4, 3);
        }
        return coded
                ? drawn
                : columns.stream().mapToDouble(column -> natural(column, drawn)).toArray();
    }

    /** Expands each ((x − centre)/half)ⁿ by the binomial theorem, and collects what falls on one column. */
    private double natural(Column target, double[] drawn) {
        double sum = 0;
        for (int c = 0; c < drawn.length; c++) {
            double part = columns.get(c).category == target.category ? drawn[c] : 0;
            for (int j = 0; j < region.axes.size(); j++) {
                RandomRegion.Axis axis = region.axes.get(j);
                int n = columns.get(c).powers.get(j);
                int k = target.powers.get(j);
                part *= k > n
                        ? 0
                        : (n == 2 && k == 1 ? 2 : 1) * Math.pow(-axis.centre(), n - k) / Math.pow(axis.half(), n);
            }
            sum += part;
        }
        return sum;
    }

    /** For each coefficient, the change that moves the predictor by at most one. */
    double[] scales() {
        return columns.stream()
                .mapToDouble(column -> coded
                        ? 1
                        : IntStream.range(0, region.axes.size())
                                .mapToDouble(j -> Math.pow(
                                        region.axes.get(j).centre()
                                                + region.axes.get(j).half(),
                                        -column.powers.get(j)))
                                .reduce(1, (a, b) -> a * b))
                .toArray();
    }
}
