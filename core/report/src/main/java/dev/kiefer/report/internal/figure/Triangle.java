package dev.kiefer.report.internal.figure;

import dev.kiefer.report.internal.plot.Axis;
import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.Layer;
import dev.kiefer.report.internal.plot.Palette;
import dev.kiefer.report.internal.text.Numbers;
import java.util.Arrays;
import java.util.Optional;

/** Three proportions with a fixed total. Each corner has as much of one as the lower limits of the others allow. */
final class Triangle implements Plane {
    private static final double HEIGHT = Math.sqrt(0.75);

    private final View view;
    private final View.Panel panel;
    private final double[] least;
    private final double free;

    Triangle(View view, View.Panel panel) {
        this.view = view;
        this.panel = panel;
        least = view.varied().stream().mapToDouble(j -> view.window(j).lower()).toArray();
        free = view.total().orElseThrow() - Arrays.stream(least).sum();
    }

    @Override
    public double[] unit(double[] square) {
        return view.run(panel, least[0] + square[0] * free, least[1] + square[1] * free);
    }

    // The first proportion is greatest at the top, the second at the left and the third at the right.
    @Override
    public double[] spot(double[] square) {
        return new double[] {1 - square[0] / 2 - square[1], HEIGHT * square[0]};
    }

    @Override
    public Optional<double[]> place(double[] run) {
        double[] square = {
            (run[view.varied().get(0)] - least[0]) / free, (run[view.varied().get(1)] - least[1]) / free
        };
        return view.isIn(panel, run) ? Optional.of(spot(square)) : Optional.empty();
    }

    @Override
    public Chart chart() {
        return new Chart(Axis.of("").between(-0.1, 1.1), Axis.of("").between(-0.12, 0.99)).withoutAxes();
    }

    @Override
    public Chart finish(Chart chart) {
        chart.add(Layer.line(new double[] {0, 1, 0.5, 0}, new double[] {0, 0, HEIGHT, 0})
                .colour(Palette.GREY)
                .size(0.4));
        // Each is a place, and which point of the words stands there.
        double[][] corners = {{0.5, HEIGHT + 0.04, 0.5, 0}, {-0.07, -0.045, 0, 1}, {1.07, -0.045, 1, 1}};
        for (int k = 0; k < corners.length; k++) {
            String name = view.window(view.varied().get(k)).label();
            chart.add(Layer.text(
                            corners[k][0], corners[k][1], name + " =\u00a0" + Numbers.significant(least[k] + free, 4))
                    .anchored(corners[k][2], corners[k][3])
                    .size(6.5));
        }
        return chart;
    }
}
