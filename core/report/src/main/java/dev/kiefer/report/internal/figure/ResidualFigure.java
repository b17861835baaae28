package dev.kiefer.report.internal.figure;

import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.Residual;
import dev.kiefer.report.internal.plot.Axis;
import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.plot.Layer;
import dev.kiefer.report.internal.plot.Levels;
import dev.kiefer.report.internal.plot.Marker;
import dev.kiefer.report.internal.plot.Palette;
import dev.kiefer.report.internal.text.Numbers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A fit's standardised residuals against the fitted means and in the order of the table, with the runs that stand out named. */
final class ResidualFigure {
    /** More labels would cover each other. */
    private static final int MOST_NAMED = 6;

    /** About 19 in 20 residuals should be smaller. */
    private static final double USUAL = 2;

    private final FitResult fit;
    private final List<Residual> residuals;
    private final List<Integer> ordinary;
    private final List<Integer> outlying;

    /** Of the runs that do not stand out, one in {@code stride} is drawn. */
    ResidualFigure(FitResult fit, int stride) {
        this.fit = fit;
        residuals = List.copyOf(fit.residuals());
        ordinary = IntStream.range(0, residuals.size())
                .filter(i -> i % stride == 0 && !residuals.get(i).standsOut())
                .boxed()
                .toList();
        outlying = IntStream.range(0, residuals.size())
                .filter(i -> residuals.get(i).standsOut())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> -Math.abs(residuals.get(i).value())))
                .toList();
    }

    Figure figure(String quantity) {
        return Figure.panels(
                "residuals",
                "How far each result is from the fit"
                        + (fit.models().isEmpty()
                                ? ""
                                : " of " + fit.study().first().name())
                        + ", in standard deviations. If the model is right they show no pattern, and about 19 in 20 lie between the dashed lines. "
                        + (outlying.isEmpty()
                                ? "No run stands out."
                                : (outlying.size() > MOST_NAMED
                                                ? "The " + MOST_NAMED + " runs that stand out most"
                                                : "Runs that stand out")
                                        + " are marked with their line in the table of results."),
                List.of(
                        chart("fitted " + quantity, i -> fit.runs().get(i).fitted()[0], false),
                        chart(
                                "line in the table of results",
                                i -> residuals.get(i).line(),
                                true)));
    }

    private Chart chart(String title, ToDoubleFunction<Integer> across, boolean isWhole) {
        DoubleSummaryStatistics span =
                IntStream.range(0, residuals.size()).boxed().mapToDouble(across).summaryStatistics();
        double reach = 1.15
                * residuals.stream()
                        .mapToDouble(residual -> Math.abs(residual.value()))
                        .filter(Double::isFinite)
                        .reduce(USUAL, Math::max);
        Axis horizontal = Axis.of(title);
        if (isWhole) {
            double[] ticks = Arrays.stream(Levels.even(span.getMin(), span.getMax(), 5))
                    .filter(tick -> tick == Math.rint(tick))
                    .toArray();
            horizontal = horizontal.ticks(
                    ticks,
                    Arrays.stream(ticks)
                            .mapToObj(tick -> Numbers.fixed(tick, 0))
                            .toList());
        }
        Chart chart = new Chart(horizontal, Axis.of("standardised residual").between(-reach, reach))
                .add(Layer.horizontal(0).dash(0))
                .add(Layer.horizontal(-USUAL))
                .add(Layer.horizontal(USUAL))
                .add(points(ordinary, across).size(3.6))
                .add(points(outlying, across)
                        .colour(Palette.VERMILION)
                        .marker(Marker.DIAMOND)
                        .named("stands out"));
        for (int i : outlying.subList(0, Math.min(outlying.size(), MOST_NAMED))) {
            double x = across.applyAsDouble(i);
            boolean isOnRight = 2 * x > span.getMin() + span.getMax();
            double gap = (span.getMax() - span.getMin()) / (isOnRight ? -25 : 25);
            chart.add(Layer.text(
                            x + gap,
                            residuals.get(i).value(),
                            "line " + residuals.get(i).line())
                    .anchored(isOnRight ? 1 : 0, 0.5));
        }
        return chart;
    }

    private Layer points(List<Integer> runs, ToDoubleFunction<Integer> across) {
        return Layer.points(
                runs.stream().mapToDouble(across).toArray(),
                runs.stream().mapToDouble(i -> residuals.get(i).value()).toArray());
    }
}
