package dev.kiefer.report.internal.figure;

import dev.kiefer.engine.Diagnostics;
import dev.kiefer.report.internal.plot.Axis;
import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.plot.Layer;
import dev.kiefer.report.internal.plot.Palette;
import dev.kiefer.report.internal.plot.Trace;
import dev.kiefer.report.internal.text.DiagnosedDesign;
import dev.kiefer.report.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The fraction-of-region plot, and the colour map of the correlations. */
public final class DiagnosticsFigures {
    private static final int CURVE_POINTS = 200;

    /** The sizes of correlation at which the colour changes. */
    private static final double[] BANDS = {0, 0.05, 0.3, 0.6, 0.9, 1};

    /** A larger map has no room for its numbers, and beyond the second size is too heavy to draw. */
    private static final int MOST_NUMBERED = 10;

    private static final int MOST_MAPPED = 60;
    private static final int MOST_TICKS = 12;

    /** The pixels of a map that is alone in its row, and of one of two. */
    private static final int SIDE = 460;

    private static final int PAIRED_SIDE = 340;

    private DiagnosticsFigures() {}

    /** A chart for each model, with a curve for each design. */
    public static Figure predictions(List<DiagnosedDesign> designs) {
        List<Chart> charts = IntStream.range(0, designs.get(0).models().size())
                .mapToObj(model -> predictions(designs, model))
                .toList();
        return Figure.panels(
                "prediction-variance",
                "How precisely the response will be known across the region (the fraction of design space plot). "
                        + "At 50%, the height is the margin that is not exceeded in half of the region. A low, flat curve is best.",
                charts);
    }

    private static Chart predictions(List<DiagnosedDesign> designs, int model) {
        double[] shares = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(k -> (double) k / CURVE_POINTS)
                .toArray();
        List<double[]> margins = designs.stream()
                .map(design -> design.models().get(model).predictions().stream()
                        .flatMapToDouble(found -> Arrays.stream(shares).map(found::margin))
                        .toArray())
                .toList();
        double highest = margins.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        Chart chart = new Chart(
                Axis.of("share of the region").percent().between(0, 1),
                Axis.of("margin of a prediction (±)").between(0, highest));
        for (int k = 0; k < designs.size(); k++) {
            if (margins.get(k).length > 0) {
                chart.add(Layer.line(shares, margins.get(k))
                        .colour(Palette.series(k))
                        .dash(k)
                        .named(designs.size() > 1 ? designs.get(k).label() : ""));
            }
        }
        List<Diagnostics> models = designs.get(0).models();
        return chart.titled(models.size() > 1 ? models.get(model).model().name() : "");
    }

    /** A map for each design under the first model. Its rows and columns are numbered, since names may be long. */
    public static Figure correlations(List<DiagnosedDesign> designs) {
        Diagnostics first = designs.get(0).models().get(0);
        List<String> names = first.model().model().parameters();
        List<DiagnosedDesign> mapped = designs.stream()
                .filter(design -> names.size() > 2 && names.size() <= MOST_MAPPED)
                .filter(design -> design.models().get(0).correlations().length > 0)
                .toList();
        boolean hasNumbers = names.size() * Math.min(2, mapped.size()) <= MOST_NUMBERED;
        List<Chart> charts = mapped.stream()
                .map(design -> map(design.models().get(0).correlations(), hasNumbers)
                        .titled(designs.size() > 1 ? design.label() : ""))
                .toList();
        int side = charts.size() > 1 ? PAIRED_SIDE : SIDE;
        return new Figure(
                "correlations",
                "The correlations of the estimates"
                        + (designs.get(0).models().size() > 1
                                ? " under " + first.model().name()
                                : "")
                        + ". The darker a square, the harder it is to tell its two effects apart. The parameters are: "
                        + IntStream.range(0, names.size())
                                .mapToObj(j -> "[" + (j + 1) + "] " + names.get(j))
                                .collect(Collectors.joining(", "))
                        + ".",
                charts,
                charts.size() > 1 ? 2 : 1,
                side,
                side);
    }

    private static Chart map(double[][] correlations, boolean hasNumbers) {
        int size = correlations.length;
        int stride = 1 + (size - 1) / MOST_TICKS;
        int[] ticks = IntStream.range(0, size).filter(j -> j % stride == 0).toArray();
        List<String> labels =
                Arrays.stream(ticks).mapToObj(j -> Integer.toString(j + 1)).toList();
        Chart chart = new Chart(
                        Axis.of("")
                                .ticks(Arrays.stream(ticks).asDoubleStream().toArray(), labels)
                                .between(-0.5, size - 0.5),
                        Axis.of("")
                                .ticks(Arrays.stream(ticks).mapToDouble(j -> -j).toArray(), labels)
                                .between(0.5 - size, 0.5))
                .withoutGrid();
        for (int band = 0; band + 1 < BANDS.length; band++) {
            String colour = Palette.shade((double) band / (BANDS.length - 2));
            String sizes = Numbers.significant(BANDS[band], 2) + " to " + Numbers.significant(BANDS[band + 1], 2);
            chart.add(Layer.area(squares(correlations, band)).colour(colour))
                    .keyed(Layer.area(List.of()).colour(colour).named((band == 0 ? "size " : "") + sizes));
        }
        for (int i = 0; i < size && hasNumbers; i++) {
            double[] row = correlations[i];
            double[] heights = new double[size];
            Arrays.fill(heights, -i);
            chart.add(Layer.texts(
                            new Trace(IntStream.range(0, size).asDoubleStream().toArray(), heights),
                            Arrays.stream(row)
                                    .mapToObj(correlation -> Numbers.fixed(correlation, 2))
                                    .toList())
                    .size(size > 7 ? 5 : 6));
        }
        return chart;
    }

    /** The squares of one colour. */
    private static List<Trace> squares(double[][] correlations, int band) {
        List<Trace> squares = new ArrayList<>();
        for (int i = 0; i < correlations.length; i++) {
            for (int j = 0; j < correlations.length; j++) {
                double size = Math.min(Math.nextDown(1.0), Math.abs(correlations[i][j]));
                if (size >= BANDS[band] && size < BANDS[band + 1]) {
                    squares.add(Trace.box(j - 0.48, -i - 0.48, j + 0.48, -i + 0.48));
                }
            }
        }
        return squares;
    }
}
