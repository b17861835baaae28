package dev.kiefer.report.internal.figure;

import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.AssessmentSweep;
import dev.kiefer.report.internal.plot.Axis;
import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.plot.Layer;
import dev.kiefer.report.internal.plot.Palette;
import dev.kiefer.report.internal.text.AssessmentSweepText;
import dev.kiefer.report.internal.text.AssessmentText;
import dev.kiefer.report.internal.text.SpreadText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** How the efficiency of some designs changes with a constant. */
public final class AssessmentSweepFigures {
    /** More curves than this cannot be told apart, so a longer sweep shows some that are evenly spaced. */
    private static final int MOST_CURVES = 6;

    private AssessmentSweepFigures() {}

    public static List<Figure> of(AssessmentSweep sweep) {
        AssessmentSweepText text = new AssessmentSweepText(sweep);
        List<Figure> figures = new ArrayList<>();
        if (text.hasRival()) {
            figures.add(trend(sweep));
        }
        text.drawn().ifPresent(result -> figures.add(distributions(sweep, text, result)));
        return figures;
    }

    private static Figure trend(AssessmentSweep sweep) {
        List<AssessmentSweep.Step> steps = sweep.steps().stream()
                .sorted(Comparator.comparingDouble(AssessmentSweep.Step::at))
                .toList();
        Assessment first = steps.get(0).result();
        Axis efficiency = EfficiencyFigure.axis(steps.stream()
                .flatMap(step -> step.result().designs().stream())
                .mapToDouble(Assessment.Scored::efficiency)
                .filter(Double::isFinite)
                .summaryStatistics());
        Chart chart = new Chart(Axis.of(sweep.constant()), efficiency)
                .add(Layer.horizontal(1).named("equally good"));
        double[] values = steps.stream().mapToDouble(AssessmentSweep.Step::at).toArray();
        for (int k = 0; k < first.designs().size(); k++) {
            int design = k;
            double[] efficiencies = steps.stream()
                    .mapToDouble(step -> step.result().designs().get(design).efficiency())
                    .toArray();
            chart.add(Layer.line(values, efficiencies)
                            .colour(Palette.series(k))
                            .dash(k)
                            .named(AssessmentText.label(first, first.designs().get(k))))
                    .add(Layer.points(values, efficiencies)
                            .colour(Palette.series(k))
                            .size(3));
        }
        return Figure.of(
                "efficiency-trend",
                "The efficiency against " + AssessmentText.name(first, first.rival()) + " at each value of "
                        + sweep.constant() + ". A design whose line stays high does not depend on that guess.",
                chart);
    }

    /** A chart for each design, with a curve for each value. */
    private static Figure distributions(AssessmentSweep sweep, AssessmentSweepText text, Assessment drawn) {
        List<AssessmentSweep.Step> all = sweep.steps().stream()
                .filter(step -> step.result().distribution().isPresent())
                .toList();
        int curves = Math.min(MOST_CURVES, all.size());
        List<AssessmentSweep.Step> shown = IntStream.range(0, curves)
                .mapToObj(k -> all.get(k * (all.size() - 1) / Math.max(1, curves - 1)))
                .toList();
        List<Chart> charts = IntStream.range(0, drawn.designs().size())
                .filter(design ->
                        AssessmentText.isWorthShowing(drawn, drawn.designs().get(design)))
                .mapToObj(design -> EfficiencyFigure.chart(shown.stream()
                                .flatMap(step -> step.result().designs().get(design).distribution().stream()
                                        .map(spread -> new EfficiencyFigure.Series(text.setting(step), spread)))
                                .toList())
                        .titled(
                                drawn.designs().size() > 1
                                        ? AssessmentText.label(
                                                drawn, drawn.designs().get(design))
                                        : ""))
                .toList();
        return EfficiencyFigure.of(
                charts,
                AssessmentText.yardstick(drawn),
                SpreadText.draws(drawn.study(), drawn.distribution().orElseThrow()));
    }
}
