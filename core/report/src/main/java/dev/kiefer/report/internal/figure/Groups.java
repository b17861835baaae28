package dev.kiefer.report.internal.figure;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.Study;
import dev.kiefer.report.internal.plot.Axis;
import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.plot.Layer;
import dev.kiefer.report.internal.plot.Palette;
import dev.kiefer.report.internal.plot.Trace;
import dev.kiefer.report.internal.text.ListedUnit;
import dev.kiefer.report.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures that give a row to each unit: blocks, choice sets, and the settings of a design with no axis to draw on. */
final class Groups {
    private static final int MOST_ROWS = 30;
    private static final int MOST_FACTORS = 8;

    private final Scene scene;
    private final UnitShape shape;
    private final List<double[]> units;

    Groups(Scene scene) {
        this.scene = scene;
        shape = scene.study().unit();
        units = (shape.size() > 1
                        ? scene.listed().stream().map(ListedUnit::unit).toList()
                        : scene.design().design().units())
                .stream().limit(MOST_ROWS).toList();
    }

    /** For each factor, the settings of the runs of every unit. */
    Figure settings(View view) {
        int width = view.region().factors().size();
        boolean numbered = shape.ordered() || shape.distinct();
        List<Chart> charts = new ArrayList<>();
        for (int factor = 0; factor < Math.min(width, MOST_FACTORS); factor++) {
            Window window = view.window(factor);
            Chart chart = new Chart(window.axis(), rows()).sharingLabels();
            List<List<double[]>> spots = Stream.<List<double[]>>generate(ArrayList::new)
                    .limit(shape.size())
                    .toList();
            List<Trace> ties = new ArrayList<>();
            for (int i = 0; i < units.size(); i++) {
                List<double[]> runs = new ArrayList<>();
                for (int run = 0; run < shape.sizeOf(units.get(i)); run++) {
                    // Runs are staggered within their row, so that equal settings stay apart.
                    double[] spot = {
                        window.position(units.get(i)[run * width + factor]),
                        row(i) + 0.5 * (0.5 - run / (shape.size() - 1.0))
                    };
                    runs.add(spot);
                    spots.get(run).add(spot);
                }
                DoubleSummaryStatistics span =
                        Arrays.stream(View.column(runs, 0)).summaryStatistics();
                double margin = 0.025 * Math.max(1e-9, window.length());
                ties.add(Trace.box(span.getMin() - margin, row(i) - 0.42, span.getMax() + margin, row(i) + 0.42));
            }
            chart.add(Layer.area(ties).colour(Palette.shade(0.22)));
            for (int run = 0; run < shape.size(); run++) {
                Trace trace = Trace.through(spots.get(run));
                chart.add(Layer.points(trace.x(), trace.y())
                        .size(4)
                        .colour(numbered ? Palette.series(run) : Palette.INK)
                        .named(numbered ? position(run) : ""));
            }
            charts.add(chart);
        }
        int columns = charts.size() <= 4 ? charts.size() : (charts.size() + 1) / 2;
        return new Figure(
                shape.name().replaceAll("[^a-z]", "") + "s",
                "The settings in each " + shape.name()
                        + (scene.hasRivals() ? " of " + scene.design().label() : "") + "." + limit()
                        + (width > MOST_FACTORS ? " Only the first " + MOST_FACTORS + " factors are shown." : ""),
                charts,
                columns,
                columns == 1 ? 560 : 720 / columns,
                height());
    }

    /** The chance that each member of a unit is chosen, for models that predict a whole unit at once. */
    Figure chances() {
        Study.Member member = scene.study().first();
        Chart chart = new Chart(Axis.of("probability of being chosen").percent().between(0, 1), rows()).withoutGrid();
        List<Layer> labels = new ArrayList<>();
        List<List<Trace>> bars =
                Stream.<List<Trace>>generate(ArrayList::new).limit(shape.size()).toList();
        for (int i = 0; i < units.size(); i++) {
            double[] chances =
                    member.model().predict(units.get(i), member.prior().mean(), Model.Response.MEAN);
            double left = 0;
            for (int k = 0; k < shape.size(); k++) {
                bars.get(k).add(Trace.box(left, row(i) - 0.38, left + chances[k], row(i) + 0.38));
                if (chances[k] > 0.08) {
                    labels.add(Layer.text(left + chances[k] / 2, row(i), Math.round(100 * chances[k]) + "%")
                            .size(5.5));
                }
                left += chances[k];
            }
        }
        IntStream.range(0, bars.size())
                .forEach(k -> chart.add(Layer.area(bars.get(k))
                        .colour(Palette.pale(Palette.series(k)))
                        .named(position(k))));
        labels.forEach(chart::add);
        return new Figure(
                "choices",
                "How often each alternative should be chosen"
                        + MeanResponse.basis(scene.study()) + ". A " + shape.name()
                        + " with an obvious winner tells little."
                        + (shape.hasOptOut() ? " The rest of each row is the chance of the opt-out." : "") + limit(),
                List.of(chart),
                1,
                560,
                height());
    }

    /** The share of the runs at each setting. */
    Figure shares() {
        Factor factor = scene.study().region().factors().get(0);
        double[] settings = View.column(scene.runs(), 0);
        double[] rows =
                Arrays.stream(settings).sorted().distinct().limit(MOST_ROWS).toArray();
        List<String> names = factor.isCategorical()
                ? Arrays.stream(rows).mapToObj(factor::describe).toList()
                : Numbers.column(rows);
        Chart chart = new Chart(
                Axis.of("share of the runs").percent(),
                Axis.ofNames(
                        scene.study().label(factor),
                        IntStream.range(0, rows.length)
                                .mapToObj(i -> names.get(rows.length - 1 - i))
                                .toList()));
        int designs = scene.shown().size();
        double thickness = 0.7 / designs;
        for (int k = 0; k < designs; k++) {
            Design design = scene.shown().get(k).design();
            List<Trace> bars = new ArrayList<>();
            for (int i = 0; i < design.size(); i++) {
                int row = Arrays.binarySearch(rows, design.unit(i)[0]);
                double top = rows.length - 1 - row + 0.35 - k * thickness;
                if (row >= 0) {
                    bars.add(Trace.box(0, top - thickness, design.weight(i), top));
                }
            }
            chart.add(Layer.area(bars)
                    .colour(Palette.series(k))
                    .named(designs > 1 ? scene.shown().get(k).label() : ""));
        }
        return new Figure(
                "shares",
                "The share of the runs at each setting." + limit(),
                List.of(chart),
                1,
                560,
                90 + rows.length * (20 + 12 * designs));
    }

    private String position(int run) {
        return (shape.distinct() ? "alternative " : "run ") + (run + 1);
    }

    private int row(int unit) {
        return units.size() - 1 - unit;
    }

    private Axis rows() {
        return Axis.ofNames(
                shape.name(),
                IntStream.range(0, units.size())
                        .mapToObj(i -> scene.listed().get(row(i)).number())
                        .toList());
    }

    private int height() {
        return 90 + units.size() * Math.max(units.size() < 6 ? 40 : 26, Math.min(48, 12 * shape.size()));
    }

    private String limit() {
        return units.size()
                        < (shape.size() > 1
                                ? scene.listed().size()
                                : scene.design().design().size())
                ? " Only the first " + MOST_ROWS + " are shown."
                : "";
    }
}
