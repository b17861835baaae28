package dev.kiefer.report.internal.figure;

import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.SizeResult;
import dev.kiefer.report.internal.plot.Axis;
import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.plot.Layer;
import dev.kiefer.report.internal.plot.Levels;
import dev.kiefer.report.internal.plot.Marker;
import dev.kiefer.report.internal.plot.Palette;
import dev.kiefer.report.internal.text.EffectText;
import dev.kiefer.report.internal.text.SimulationText;
import dev.kiefer.report.internal.text.SizeText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures of simulated power. */
public final class PowerFigures {
    /** More curves than this cannot be told apart, so only the deciding one is drawn. */
    private static final int MOST_CURVES = 6;

    /** The pixels of a row of the figure of powers, and of its axis and margins. */
    private static final int ROW = 38;

    private static final int FRAME = 70;

    private PowerFigures() {}

    /** A row for each target that is tested, each term and the overall effect, with a mark for each model. */
    public static Figure of(SimulationResult result) {
        List<SimulationResult> models = EffectText.byModel(result);
        List<String> rows = new ArrayList<>(models.stream()
                .flatMap(own -> shown(own).stream())
                .map(SimulationResult.Effect::name)
                .distinct()
                .toList());
        Collections.reverse(rows);
        Chart chart = new Chart(Axis.of("power").percent().between(0, 1), Axis.ofNames("", rows))
                .add(Layer.vertical(result.alpha()).named("level of the test"));
        for (int k = 0; k < models.size(); k++) {
            List<SimulationResult.Effect> effects = shown(models.get(k));
            // Each model has a line of its own within a row, so that equal powers do not hide each other.
            double offset = 0.5 * ((models.size() - 1) / 2.0 - k) / models.size();
            Layer marks = Layer.points(
                            effects.stream()
                                    .mapToDouble(effect -> effect.power().value())
                                    .toArray(),
                            effects.stream()
                                    .mapToDouble(effect -> rows.indexOf(effect.name()) + offset)
                                    .toArray())
                    .colour(Palette.series(k));
            chart.add(models.size() > 1 ? marks.named(models.get(k).model().name()) : marks);
        }
        Figure usual = Figure.of(
                "power",
                "How often each effect was found" + (models.size() > 1 ? ", if each model is true." : "."),
                chart);
        return new Figure(
                usual.name(),
                usual.caption(),
                usual.charts(),
                1,
                usual.width(),
                FRAME + ROW * Math.max(3, rows.size()));
    }

    /** With several models, only what they have in common. */
    private static List<SimulationResult.Effect> shown(SimulationResult result) {
        boolean isOneOfSeveral =
                result.study().models().size() > 1 && result.overall().isPresent();
        Map<String, SimulationResult.Effect> byName = new LinkedHashMap<>();
        Stream.<List<? extends SimulationResult.Effect>>of(
                        result.asked(),
                        result.targets(),
                        isOneOfSeveral ? List.of() : SimulationText.terms(result),
                        result
                                .overall()
                                .filter(overall ->
                                        isOneOfSeveral || result.tests().size() != 1)
                                .stream()
                                .toList())
                .flatMap(List::stream)
                .filter(effect -> SimulationText.isTested(result, effect))
                .forEach(effect -> byName.putIfAbsent(effect.name(), effect));
        return List.copyOf(byName.values());
    }

    public static Figure of(SizeResult result) {
        boolean isWidth = result.width().isPresent();
        SizeResult.Case deciding = result.deciding();
        List<SizeResult.Case> cases = result.cases().size() > MOST_CURVES ? List.of(deciding) : result.cases();
        double goal = result.width().orElse(result.target());
        double[] sizes = result.tried().stream().mapToDouble(result::sizeOf).toArray();
        Chart chart = new Chart(sizeAxis(result, sizes), figureAxis(result, cases, goal))
                .add(Layer.band(sizes, figures(result, deciding, -2), figures(result, deciding, 2))
                        .named("two standard errors of the simulation"))
                .add(Layer.horizontal(goal).named(isWidth ? "width asked for" : "power asked for"));
        int others = 0;
        for (SizeResult.Case each : cases) {
            int series = each.equals(deciding) ? 0 : ++others;
            double[] figures = figures(result, each, 0);
            Layer line =
                    Layer.line(sizes, figures).colour(Palette.series(series)).dash(series);
            chart.add(result.cases().size() > 1 ? line.named(SizeText.name(result, each)) : line)
                    .add(Layer.points(sizes, figures).colour(Palette.series(series)));
        }
        chart.add(Layer.points(
                        new double[] {result.respondents().orElse(result.runs())},
                        new double[] {SizeText.figure(result, deciding.effect()).value()})
                .marker(Marker.RING)
                .size(9)
                .colour(Palette.INK)
                .named("answer"));
        String subject = cases.size() > 1 ? "" : " for " + deciding.effect().name();
        return Figure.of(
                "power",
                isWidth
                        ? "The median width of the interval" + subject + " at each size that was simulated."
                        : "The power" + (cases.size() > 1 ? "" : " " + EffectText.aim(deciding.effect()))
                                + " at each size that was simulated. It need not rise with every "
                                + SizeText.unit(result) + ".",
                chart);
    }

    /** Sizes are whole numbers, and blocks come in steps of several runs. So a few sizes are their own ticks. */
    private static Axis sizeAxis(SizeResult result, double[] sizes) {
        double lowest = sizes[0];
        double highest = sizes[sizes.length - 1];
        boolean areEven =
                IntStream.range(2, sizes.length).allMatch(k -> sizes[k] - sizes[k - 1] == sizes[1] - sizes[0]);
        double[] ticks = areEven
                ? sizes
                : Arrays.stream(Levels.even(lowest, highest, 6))
                        .filter(tick -> tick == Math.rint(tick))
                        .toArray();
        return Axis.of(SizeText.unit(result) + "s" + (result.simulation().dropout() > 0 ? " enrolled" : ""))
                .ticks(
                        ticks,
                        Arrays.stream(ticks)
                                .mapToObj(tick -> Long.toString((long) tick))
                                .toList());
    }

    private static Axis figureAxis(SizeResult result, List<SizeResult.Case> cases, double goal) {
        DoubleSummaryStatistics range = cases.stream()
                .flatMapToDouble(each -> IntStream.of(-2, 0, 2)
                        .mapToObj(errors -> figures(result, each, errors))
                        .flatMapToDouble(Arrays::stream))
                .filter(Double::isFinite)
                .summaryStatistics();
        range.accept(goal);
        if (result.width().isPresent()) {
            return Axis.of("median width"
                            + (cases.size() > 1
                                    ? ""
                                    : " of " + EffectText.label(cases.get(0).effect())))
                    .between(range.getMin(), range.getMax());
        }
        return Axis.of("power")
                .percent()
                .between(Math.max(0, range.getMin() - 0.02), Math.min(1, range.getMax() + 0.02));
    }

    /** A case's figure at each size, plus so many of its standard errors. */
    private static double[] figures(SizeResult result, SizeResult.Case each, int errors) {
        return each.tried().stream()
                .map(effect -> SizeText.figure(result, effect))
                .mapToDouble(figure -> figure.value() + (errors == 0 ? 0 : errors * figure.error()))
                .toArray();
    }
}
