package dev.kiefer.report.internal.figure;

import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.SizeResult;
import dev.kiefer.report.internal.plot.Axis;
import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.plot.Layer;
import dev.kiefer.report.internal.plot.Marker;
import dev.kiefer.report.internal.plot.Palette;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The figures of simulated power. */
public final class PowerFigures {
    private PowerFigures() {}

    public static Figure of(SimulationResult result) {
        List<SimulationResult.Term> terms = result.terms();
        Chart chart = new Chart(
                        Axis.of("power").percent().between(0, 1),
                        Axis.ofNames(
                                "",
                                terms.stream().map(SimulationResult.Term::name).toList()))
                .add(Layer.vertical(result.alpha()).named("level of the test"))
                .add(Layer.points(
                        terms.stream().mapToDouble(term -> term.power().value()).toArray(),
                        IntStream.range(0, terms.size()).asDoubleStream().toArray()));
        return Figure.of("power", "How often each term was found.", chart);
    }

    public static Figure of(SizeResult result) {
        double[] runs = result.tried().stream().mapToDouble(result::sizeOf).toArray();
        double lowest = Math.min(
                result.target(), Arrays.stream(powers(result, -2)).min().orElseThrow());
        double highest = Arrays.stream(powers(result, 2)).max().orElseThrow();
        Chart chart = new Chart(
                        Axis.of(result.respondents().isPresent() ? "respondents" : "runs"),
                        Axis.of("power").percent().between(Math.max(0, lowest - 0.02), Math.min(1, highest + 0.02)))
                .add(Layer.band(runs, powers(result, -2), powers(result, 2))
                        .named("two standard errors of the simulation"))
                .add(Layer.horizontal(result.target()).named("target"))
                .add(Layer.line(runs, powers(result, 0)))
                .add(Layer.points(runs, powers(result, 0)))
                .add(Layer.points(
                                new double[] {result.respondents().orElse(result.runs())},
                                new double[] {result.power().value()})
                        .marker(Marker.RING)
                        .size(9)
                        .colour(Palette.VERMILION)
                        .named("answer"));
        return Figure.of(
                "power",
                "The power to find " + result.term()
                        + " at each size that was simulated. With counts it need not rise with every run.",
                chart);
    }

    private static double[] powers(SizeResult result, double errors) {
        return result.tried().stream()
                .mapToDouble(
                        step -> step.power().value() + errors * step.power().error())
                .toArray();
    }
}
