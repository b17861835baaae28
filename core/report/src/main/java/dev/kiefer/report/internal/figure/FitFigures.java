package dev.kiefer.report.internal.figure;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.FitResult;
import dev.kiefer.report.internal.plot.Axis;
import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.plot.Layer;
import dev.kiefer.report.internal.plot.Levels;
import dev.kiefer.report.internal.plot.Marker;
import dev.kiefer.report.internal.plot.Palette;
import dev.kiefer.report.internal.plot.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures that set results against their fit. */
public final class FitFigures {
    private static final int BINS = 10;
    private static final int MOST_POINTS = 3000;

    private FitFigures() {}

    /** There are none if the results point to no estimates, since any curve would be made up. */
    public static List<Figure> of(FitResult fit) {
        if (fit.coefficients().stream().allMatch(coefficient -> Double.isInfinite(coefficient.standardError()))) {
            return List.of();
        }
        boolean isBinary = Pooling.areBinary(fit.runs());
        List<FitResult.Run> runs = Pooling.ifBinary(fit.runs());
        int stride = 1 + (runs.size() - 1) / MOST_POINTS;
        List<FitResult.Run> shown = IntStream.range(0, runs.size())
                .filter(i -> i % stride == 0)
                .mapToObj(runs::get)
                .toList();
        Model model = fit.study().first().model();
        boolean isShare = isBinary
                || model.outcomes().size() > 1
                || (model.predictive() instanceof Univariate univariate
                        && univariate.family().trials().isPresent());
        String quantity = !isShare
                ? MeanResponse.response(model)
                : model.outcomes().size() > 1
                        ? "share of each outcome"
                        : model.responseColumns().get(0).equals("y")
                                ? "share responding"
                                : "share " + model.responseColumns().get(0);
        List<Figure> figures = new ArrayList<>();
        if (model.predictive().unit().size() > 1) {
            figures.add(new FitProfiles(fit, shown).figure(quantity));
        } else {
            FitCurves curves = new FitCurves(fit, shown);
            figures.addAll(
                    curves.suits()
                            ? List.of(curves.figure(quantity))
                            : Stream.concat(
                                            surface(fit, shown, quantity).stream(),
                                            Stream.of(new FitProfiles(fit, shown).figure(quantity)))
                                    .toList());
        }
        // The residuals of single successes and failures lie on two curves whatever the fit.
        if (!isBinary && !fit.residuals().isEmpty()) {
            figures.add(new ResidualFigure(fit, stride).figure(quantity));
        }
        figures.add(
                isBinary
                        ? calibration(fit, quantity)
                        : agreement(
                                model,
                                quantity,
                                outcome -> shown,
                                "Each result against its fitted mean."
                                        + (stride > 1 ? " One run in " + stride + " is shown." : "")));
        return figures;
    }

    /** What a caption must add for a fit in blocks. */
    static String typical(FitResult fit) {
        UnitShape unit = fit.study().unit();
        return unit.size() > 1 && !unit.isChoiceSet() ? " The fit is that of a typical " + unit.name() + "." : "";
    }

    /** The runs over contours of the fitted mean, if it has one outcome and the region has two axes. */
    private static Optional<Figure> surface(FitResult fit, List<FitResult.Run> runs, String quantity) {
        Design made = Design.tally(runs.stream().map(FitResult.Run::point).toList());
        View view = new View(fit.study(), made.units());
        Model model = fit.model().predictive();
        if (model.outcomes().size() > 1 || DesignFigures.drawableAxes(view) != 2) {
            return Optional.empty();
        }
        MeanResponse mean = new MeanResponse("", model, Prior.fixed(fit.estimates()), 0);
        List<Plane> planes =
                view.panels().stream().map(panel -> Plane.of(view, panel)).toList();
        List<Surface> surfaces = planes.stream()
                .map(plane -> new Surface(plane, view, mean.field()))
                .toList();
        DoubleSummaryStatistics range = Surfaces.range(surfaces);
        double[] levels = mean.isBinary()
                ? Levels.evenContours(range.getMin(), range.getMax())
                : Levels.contours(range.getMin(), range.getMax());
        List<Chart> charts = new ArrayList<>();
        for (int i = 0; i < planes.size(); i++) {
            Trace spots = Trace.through(made.units().stream()
                    .map(planes.get(i)::place)
                    .flatMap(Optional::stream)
                    .toList());
            charts.add(surfaces.get(i)
                    .bands("fitted " + quantity, levels, Surface.shades(levels.length))
                    .finish(made.units())
                    .add(Layer.points(spots.x(), spots.y())
                            .colour(Palette.INK)
                            .size(3.2)
                            .named("settings of the runs"))
                    .titled(view.panels().get(i).title()));
        }
        return Optional.of(Figure.squares(
                "surface",
                "Contours of the fitted " + quantity
                        + (fit.models().isEmpty()
                                ? ""
                                : " under " + fit.study().first().name()) + "." + typical(fit) + view.panelNote()
                        + view.caveat(),
                charts));
    }

    /** Single successes and failures show nothing against a diagonal, so runs with similar fitted chances are pooled. */
    private static Figure calibration(FitResult fit, String quantity) {
        int bins = Math.max(1, Math.min(BINS, fit.runs().size() / 5));
        return agreement(
                fit.study().first().model(),
                quantity,
                outcome -> {
                    List<FitResult.Run> sorted = fit.runs().stream()
                            .sorted(Comparator.comparingDouble(run -> run.fitted()[outcome]))
                            .toList();
                    List<FitResult.Run> pooled = new ArrayList<>();
                    int start = 0;
                    for (int end = 1; end <= sorted.size(); end++) {
                        if (end == sorted.size()
                                || ((end - start) * bins >= sorted.size()
                                        && sorted.get(end).fitted()[outcome]
                                                > sorted.get(end - 1).fitted()[outcome])) {
                            pooled.add(Pooling.pool(sorted.subList(start, end)));
                            start = end;
                        }
                    }
                    return pooled;
                },
                "The results against the fit, pooled over runs with similar fitted chances.");
    }

    private static Figure agreement(
            Model model, String quantity, IntFunction<List<FitResult.Run>> runsOf, String caption) {
        List<String> outcomes = model.predictive().outcomes();
        DoubleSummaryStatistics span = new DoubleSummaryStatistics();
        List<Layer> layers = new ArrayList<>();
        for (int k = 0; k < outcomes.size(); k++) {
            int outcome = k;
            List<FitResult.Run> runs = runsOf.apply(outcome);
            double[] fitted =
                    runs.stream().mapToDouble(run -> run.fitted()[outcome]).toArray();
            double[] observed =
                    runs.stream().mapToDouble(run -> run.observed()[outcome]).toArray();
            DoubleStream.concat(Arrays.stream(fitted), Arrays.stream(observed))
                    .filter(Double::isFinite)
                    .forEach(span);
            Layer points =
                    Layer.points(fitted, observed).colour(Palette.series(k)).marker(Marker.series(k));
            layers.add(outcomes.size() > 1 ? points.named(outcomes.get(k)) : points);
        }
        double[] ends = {span.getMin(), span.getMax()};
        Chart chart = new Chart(Axis.of("fitted " + quantity), Axis.of("observed " + quantity))
                .add(Layer.line(ends, ends).colour(Palette.GREY).dash(1).size(0.6));
        layers.forEach(chart::add);
        return Figure.squares(
                "agreement",
                caption + " If the model is right, the points scatter about the line with no pattern.",
                List.of(chart));
    }
}
