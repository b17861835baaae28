package dev.kiefer.engine.internal.simulate;

import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.SimulationResult.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The running sums of the verdicts on one effect. */
final class Score {
    private final List<Double> widths = new ArrayList<>();
    private int experiments;
    private int rejections;
    private int untestable;
    private int covered;
    private int missed;
    private int estimates;
    private double errors;
    private double squaredErrors;

    void add(Verdict verdict) {
        experiments++;
        rejections += verdict.rejected() ? 1 : 0;
        untestable += verdict.testable() ? 0 : 1;
        covered += verdict.covered().orElse(false) ? 1 : 0;
        missed += verdict.covered().orElse(true) ? 0 : 1;
        if (Double.isFinite(verdict.error())) {
            estimates++;
            errors += verdict.error();
            squaredErrors += verdict.error() * verdict.error();
        }
        if (!Double.isNaN(verdict.width())) {
            widths.add(verdict.width());
        }
    }

    void add(Score other) {
        experiments += other.experiments;
        rejections += other.rejections;
        untestable += other.untestable;
        covered += other.covered;
        missed += other.missed;
        estimates += other.estimates;
        errors += other.errors;
        squaredErrors += other.squaredErrors;
        widths.addAll(other.widths);
    }

    int experiments() {
        return experiments;
    }

    int rejections() {
        return rejections;
    }

    /** The fits that had no test of it. */
    int untestable() {
        return untestable;
    }

    int covered() {
        return covered;
    }

    int missed() {
        return missed;
    }

    /** The fits that gave it a value. */
    int estimates() {
        return estimates;
    }

    Measure power() {
        return share(rejections, experiments);
    }

    Measure coverage() {
        return share(covered, covered + missed);
    }

    Measure bias() {
        double bias = errors / estimates;
        double variance =
                estimates > 1 ? Math.max(0, squaredErrors - estimates * bias * bias) / (estimates - 1) : Double.NaN;
        return new Measure(bias, Math.sqrt(variance / estimates));
    }

    double rootMeanSquaredError() {
        return Math.sqrt(squaredErrors / estimates);
    }

    /** How often the interval was at most so wide. */
    Measure within(double width) {
        return share((int) widths.stream().filter(own -> own <= width).count(), widths.size());
    }

    /** The rank of the true median has the standard error √n/2, so the widths √n ranks to each side are four errors apart. */
    Optional<SimulationResult.Widths> widths() {
        double[] sorted =
                widths.stream().mapToDouble(Double::doubleValue).sorted().toArray();
        int count = sorted.length;
        if (count == 0) {
            return Optional.empty();
        }
        int middle = (count - 1) / 2;
        int reach = (int) Math.ceil(Math.sqrt(count));
        double error = middle < reach
                ? Double.NaN
                : (sorted[middle + reach] - sorted[middle - reach]) * Math.sqrt(count) / (4 * reach);
        return Optional.of(new SimulationResult.Widths(
                new Measure(sorted[middle], error), 1 - within(Double.MAX_VALUE).value(), count));
    }

    /** A share s of n, whose standard error is √(s (1 − s)/n). */
    static Measure share(int count, double total) {
        double share = count / total;
        return new Measure(share, Math.sqrt(share * (1 - share) / total));
    }
}
