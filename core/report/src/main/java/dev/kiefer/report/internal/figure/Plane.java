package dev.kiefer.report.internal.figure;

import dev.kiefer.report.internal.plot.Chart;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/** A slice with two axes through the units of a design. Its points are named by {u, v} in the unit square. */
interface Plane {
    double[] unit(double[] square);

    /** Where a point of the square is drawn, as {x, y}. */
    double[] spot(double[] square);

    /** Where a unit is drawn, if it is in this slice. */
    Optional<double[]> place(double[] unit);

    /** An empty chart with the right axes. */
    Chart chart();

    /** Adds what must lie above the shading. */
    default Chart finish(Chart chart) {
        return chart;
    }

    /** The plane of one panel of a view with two axes. */
    static Plane of(View view, View.Panel panel) {
        if (view.total().isPresent()) {
            return new Triangle(view, panel);
        }
        int first = view.varied().get(0);
        int second = view.varied().get(1);
        return new Rectangle(
                view.window(first),
                view.window(second),
                "",
                values -> view.run(panel, values),
                run -> Optional.of(new double[] {run[first], run[second]}).filter(spot -> view.isIn(panel, run)));
    }

    /** The plane of the blocks of two runs on a view's only axis. */
    static Plane ofPairs(View view) {
        int factor = view.varied().get(0);
        View.Panel panel = view.panels().get(0);
        Window window = view.window(factor);
        return new Rectangle(
                window,
                window,
                " in the ORDINAL run",
                values -> DoubleStream.concat(
                                Arrays.stream(view.run(panel, values[0])), Arrays.stream(view.run(panel, values[1])))
                        .toArray(),
                unit -> Optional.of(new double[] {unit[factor], unit[unit.length / 2 + factor]}));
    }

    /** Two windows at right angles. {@code suffix} follows the factors' names, with ORDINAL for "first" or "second". */
    record Rectangle(Window across, Window up, String suffix, UnaryOperator<double[]> unitAt, Marks.Placement placement)
            implements Plane {
        @Override
        public double[] unit(double[] square) {
            return unitAt.apply(new double[] {across.at(square[0]), up.at(square[1])});
        }

        @Override
        public double[] spot(double[] square) {
            return positions(new double[] {across.at(square[0]), up.at(square[1])});
        }

        @Override
        public Optional<double[]> place(double[] unit) {
            return placement.apply(unit).map(this::positions);
        }

        private double[] positions(double[] values) {
            return new double[] {across.position(values[0]), up.position(values[1])};
        }

        @Override
        public Chart chart() {
            return new Chart(
                            across.axis(across.label() + suffix.replace("ORDINAL", "first")),
                            up.axis(up.label() + suffix.replace("ORDINAL", "second")))
                    .withoutGrid();
        }
    }
}
