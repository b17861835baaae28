package dev.kiefer.integration.audit.random;

import dev.kiefer.integration.audit.oracle.Sampler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A run sheet of random units, and its totals. */
final class HiddenSheet {
    private final Sampler sampler;
    private final List<double[][]> units = new ArrayList<>();

    HiddenSheet(Sampler sampler, int size) {
        this.sampler = sampler;
        Stream.generate(sampler::unit).limit(size).forEach(units::add);
    }

    int size() {
        return units.size();
    }

    List<double[]> rows() {
        return units.stream().flatMap(Arrays::stream).toList();
    }

    double sum(String term) {
        return values(sampler.term(term)).getSum();
    }

    double mean(String term) {
        return values(sampler.term(term)).getAverage();
    }

    /** The range of a term's values. */
    double spread(String term) {
        DoubleSummaryStatistics values = values(sampler.term(term));
        return values.getMax() - values.getMin();
    }

    private DoubleSummaryStatistics values(ToDoubleFunction<double[]> term) {
        return rows().stream().mapToDouble(term).summaryStatistics();
    }

    /** How often a run is on the sheet or among some others. */
    long uses(double[] run, List<double[]> made) {
        return Stream.concat(rows().stream(), made.stream())
                .filter(other -> Arrays.equals(run, other))
                .count();
    }

    /** Replaces units until the counts of a factor's levels are within so many of each other, and says whether they are. */
    boolean balance(String factor, int within) {
        List<ToDoubleFunction<double[]>> levels =
                sampler.strata(factor).stream().map(sampler::term).toList();
        double[] counts = counts(levels);
        for (int step = 0; step < 20 * size() && counts[counts.length - 1] - counts[0] > within; step++) {
            double[][] old = units.set(step % size(), sampler.unit());
            double[] next = counts(levels);
            if (squares(next) <= squares(counts)) {
                counts = next;
            } else {
                units.set(step % size(), old);
            }
        }
        return counts[counts.length - 1] - counts[0] <= within;
    }

    private double[] counts(List<ToDoubleFunction<double[]>> levels) {
        return levels.stream()
                .mapToDouble(level -> values(level).getSum())
                .sorted()
                .toArray();
    }

    private static double squares(double[] counts) {
        return Arrays.stream(counts).map(count -> count * count).sum();
    }
}
