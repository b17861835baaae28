package dev.kiefer.report.internal.figure;

import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.Study;
import dev.kiefer.report.internal.plot.Axis;
import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.plot.Layer;
import dev.kiefer.report.internal.plot.Levels;
import dev.kiefer.report.internal.plot.Palette;
import dev.kiefer.report.internal.text.Numbers;
import dev.kiefer.report.internal.text.Prose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A fit along each factor in turn, with the others held in the middle of the data. For choices, the factor changes in one
 * alternative of a set whose others all stay there.
 */
final class FitProfiles {
    private static final int MOST_FACTORS = 12;
    private static final int POINTS = 40;

    private final FitResult fit;
    private final Study study;
    private final List<FitResult.Run> runs;
    private final List<Factor> factors;
    private final double[] centre;

    /** The factors that are proportions of a mixture, if there is one. */
    private final List<Integer> mixture;

    FitProfiles(FitResult fit, List<FitResult.Run> all) {
        this.fit = fit;
        study = fit.study();
        // An opt-out has no settings.
        runs = all.stream().filter(run -> !Double.isNaN(run.point()[0])).toList();
        factors = study.region().factors();
        View view = new View(study, runs.stream().map(FitResult.Run::point).toList());
        mixture = view.total().isPresent() ? view.varied() : List.of();
        centre = IntStream.range(0, factors.size()).mapToDouble(this::centre).toArray();
    }

    /** The mean proportion, the first category, or else the middle of the settings or the level nearest to it. */
    private double centre(int j) {
        double[] used = FitCurves.values(runs, j);
        if (mixture.contains(j)) {
            return runs.stream().mapToDouble(run -> run.point()[j]).average().orElseThrow();
        }
        Window window = window(j);
        double middle = window.at(0.5);
        return factors.get(j).isCategorical()
                ? used[0]
                : factors.get(j).isContinuous()
                        ? rounded(middle, window)
                        : factors.get(j).level(factors.get(j).nearestLevel(middle));
    }

    /** The round number nearest to a value, on a scale of about twenty steps. */
    private static double rounded(double value, Window window) {
        double step = window.at(0.525) - window.at(0.475);
        return Arrays.stream(Levels.even(value - step, value + step, 2))
                .map(level -> Double.parseDouble(Numbers.significant(level, 12)))
                .boxed()
                .min(Comparator.comparingDouble(level -> Math.abs(level - value)))
                .orElse(value);
    }

    private Window window(int j) {
        double[] used = FitCurves.values(runs, j);
        return View.scaled(study, Window.spanning(factors.get(j), study.label(factors.get(j)), used), used);
    }

    /** The centre with one factor changed, and then any other alternatives. In a mixture the other proportions give way. */
    private double[] unit(int j, double value) {
        double[] unit = IntStream.range(
                        0, centre.length * fit.model().predictive().unit().size())
                .mapToDouble(k -> centre[k % centre.length])
                .toArray();
        if (mixture.contains(j)) {
            double total = mixture.stream().mapToDouble(k -> centre[k]).sum();
            mixture.forEach(k -> unit[k] *= (total - value) / (total - centre[j]));
        }
        unit[j] = value;
        return unit;
    }

    Figure figure(String quantity) {
        List<Integer> varied = IntStream.range(0, factors.size())
                .filter(j -> FitCurves.values(runs, j).length > 1)
                .boxed()
                .toList();
        List<Integer> drawn = varied.subList(0, Math.min(varied.size(), MOST_FACTORS));
        List<String> outcomes = fit.model().predictive().outcomes();
        boolean isChoice = study.unit().isChoiceSet();
        // Each series is an outcome, or else a model.
        List<FitResult> fits = outcomes.size() > 1 || fit.models().isEmpty()
                ? Collections.nCopies(outcomes.size(), fit)
                : fit.models();
        List<FittedLine> lines = new ArrayList<>();
        for (int j : drawn) {
            Window window = window(j);
            double[] settings =
                    factors.get(j).isCategorical() ? FitCurves.values(runs, j) : window.samples(POINTS, new double[0]);
            for (int k = 0; k < fits.size(); k++) {
                lines.add(new FittedLine(
                        fits.get(k), window, settings, value -> unit(j, value), outcomes.size() > 1 ? k : 0));
            }
        }
        Axis vertical = Curves.span(
                isChoice ? "chance of being chosen" : "fitted " + quantity,
                FittedLine.heights(lines, DoubleStream.empty()));
        List<Chart> charts = new ArrayList<>();
        for (int j : drawn) {
            Chart chart = new Chart(window(j).axis(), isChoice ? vertical.percent() : vertical);
            if (isChoice) {
                chart.add(Layer.horizontal(FittedLine.predicted(fit, unit(j, centre[j]), 0)[0])
                        .named("no difference"));
            }
            for (int k = 0; k < fits.size(); k++) {
                FittedLine line = lines.get(charts.size() * fits.size() + k);
                double nudge = FittedLine.nudge(k, fits.size());
                if (k == 0 || outcomes.size() > 1) {
                    chart.add(line.limits(Palette.series(k), nudge));
                }
                chart.add(line.means(nudge)
                        .colour(Palette.series(k))
                        .dash(k)
                        .named(
                                fits.size() == 1
                                        ? ""
                                        : outcomes.size() > 1
                                                ? outcomes.get(k)
                                                : fits.get(k).study().first().name()));
            }
            charts.add(chart);
        }
        return Figure.panels(
                "profiles",
                caption(quantity, varied)
                        + (drawn.size() < varied.size()
                                ? " Only the first " + MOST_FACTORS + " factors are shown."
                                : ""),
                charts);
    }

    private String caption(String quantity, List<Integer> varied) {
        String held = Prose.list(varied.stream()
                .filter(j -> !mixture.contains(j))
                .map(j -> Prose.setting(study, factors.get(j), centre[j]))
                .toList());
        String limits = ", with " + FittedLine.confidence(fit) + " limits"
                + (fit.models().isEmpty() ? "" : " for " + study.first().name()) + ".";
        if (study.unit().isChoiceSet()) {
            return "How each attribute moves the chance that an alternative is chosen" + limits
                    + " Its other attributes, and all those of the rest of the set, are " + held + ".";
        }
        return "The fitted " + quantity + " along each factor" + limits
                + (mixture.isEmpty()
                        ? ""
                        : " As one proportion changes, the others keep the ratios of the average blend.")
                + (held.isEmpty()
                        ? ""
                        : " The other factors are held at " + held
                                + "; where factors interact, other settings give other slopes.")
                + FitFigures.typical(fit);
    }
}
