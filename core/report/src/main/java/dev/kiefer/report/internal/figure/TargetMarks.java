package dev.kiefer.report.internal.figure;

import dev.kiefer.api.Node;
import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.TargetEstimate;
import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.Layer;
import dev.kiefer.report.internal.plot.Marker;
import dev.kiefer.report.internal.plot.Palette;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The targets that are settings of one factor, such as effective doses, marked on the fitted curves with their intervals. */
final class TargetMarks {
    /** A name takes about this share of the axis. */
    private static final double NEAR_EDGE = 0.15;

    private final FitResult fit;
    private final int axis;
    private final List<TargetEstimate> targets;

    /** An estimate further from the settings {@code used} than their span is left out, or the data would be squeezed aside. */
    TargetMarks(FitResult fit, int axis, double[] used) {
        this.fit = fit;
        this.axis = axis;
        String name = fit.study().region().names().get(axis);
        double span = used[used.length - 1] - used[0];
        double lowest = used[0] >= 0 ? Math.max(0, used[0] - span) : used[0] - span;
        targets = fit.targets().stream()
                .filter(target -> target.target()
                        .target()
                        .factor()
                        .filter(own -> own.name().equals(name))
                        .isPresent())
                .filter(target -> target.estimate() >= lowest && target.estimate() <= used[used.length - 1] + span)
                .toList();
    }

    DoubleStream estimates() {
        return targets.stream().mapToDouble(TargetEstimate::estimate);
    }

    String caption() {
        return targets.isEmpty()
                ? ""
                : " A black bar is the interval of the target named beside it; if it runs off the chart, the interval goes further or is open.";
    }

    /** Marks the targets that lie on the curve through a setting, in a chart that spans these heights. */
    void add(Chart chart, Window window, double[] setting, DoubleSummaryStatistics heights) {
        for (TargetEstimate target :
                targets.stream().filter(each -> liesOn(each, setting)).toList()) {
            double[] point = setting.clone();
            point[axis] = target.estimate();
            double height = FittedLine.predicted(fit, point, outcome(target))[0];
            double position = window.position(target.estimate());
            double[] ends = DoubleStream.of(target.lower(), target.upper())
                    .map(window::position)
                    .map(end -> Math.max(position - 2 * window.length(), Math.min(position + 2 * window.length(), end)))
                    .toArray();
            double[] level = {height, height};
            // The name goes under the bar, on the side that the curve leaves free unless the edge of the chart is near.
            double share = (position - window.position(window.lower())) / window.length();
            point[axis] = window.at(share > 0.5 ? share - 0.05 : share + 0.05);
            boolean isRising = (FittedLine.predicted(fit, point, outcome(target))[0] < height) == (share > 0.5);
            boolean isToRight = share < NEAR_EDGE || (isRising && share < 1 - NEAR_EDGE);
            double drop = (heights.getMax() - heights.getMin()) / 22;
            boolean isBelow = height - heights.getMin() > 3 * drop;
            Layer name = Layer.text(position, isBelow ? height - drop : height + drop, target.name())
                    .anchored(isToRight ? 0 : 1, isBelow ? 1 : 0);
            chart.add(Layer.line(ends, level).colour(Palette.INK))
                    .add(Layer.points(ends, level)
                            .marker(Marker.PLUS)
                            .colour(Palette.INK)
                            .size(3.5))
                    .add(Layer.points(new double[] {position}, new double[] {height})
                            .marker(Marker.SQUARE)
                            .colour(Palette.INK)
                            .size(4))
                    .add(name);
        }
    }

    /** A target as it was written: under the model, under the problem, or as the criterion. */
    private Optional<Node> source(TargetEstimate target) {
        Study study = fit.study();
        return Stream.of(study.first().source(), study.source())
                .flatMap(owner -> owner.find("targets").flatMap(all -> all.find(target.name())).stream())
                .findFirst()
                .or(() -> study.source().find("criterion"))
                .filter(Node::isMap);
    }

    private int outcome(TargetEstimate target) {
        return source(target)
                .flatMap(node -> node.find("outcome"))
                .map(node -> (int) number(node) - 1)
                .filter(index -> index > 0)
                .orElse(0);
    }

    /** Whether a setting has the values at which a target holds the other factors. */
    private boolean liesOn(TargetEstimate target, double[] setting) {
        List<Factor> factors = fit.study().region().factors();
        Optional<Node> held = source(target).flatMap(node -> node.find("at"));
        return IntStream.range(0, factors.size())
                .filter(j -> j != axis)
                .allMatch(j -> held.flatMap(all -> all.find(factors.get(j).name()))
                        .map(value -> factors.get(j).isCategorical()
                                ? value.text().equals(factors.get(j).describe(setting[j]))
                                : number(value) == setting[j])
                        .orElse(true));
    }

    /** NaN for an expression, which then matches no curve. */
    private static double number(Node node) {
        try {
            return Double.parseDouble(node.text());
        } catch (NumberFormatException expression) {
            return Double.NaN;
        }
    }
}
