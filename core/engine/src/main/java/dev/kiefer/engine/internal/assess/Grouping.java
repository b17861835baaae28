package dev.kiefer.engine.internal.assess;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.region.Space;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Puts the runs of a standard design into blocks or sets as a textbook would, with no regard to the parameters: it repeats
 * them until they fill whole units, then swaps runs so that as much as possible can be estimated within units.
 */
final class Grouping {
    /** What a difference between units is worth beside one within a unit. */
    private static final double BETWEEN = 0.01;

    private static final double WORK = 2e8;
    private static final int MOST_SWAPS = 20_000;

    private final UnitShape shape;
    private final Space space;
    private final List<double[]> runs = new ArrayList<>();
    private final List<double[]> terms;

    Grouping(WorkingStudy study, List<double[]> settings) {
        shape = study.unit();
        space = study.region().space(shape);
        Map<double[], List<double[]>> plots = new TreeMap<>(Arrays::compare);
        settings.forEach(run ->
                plots.computeIfAbsent(shared(run), key -> new ArrayList<>()).add(run));
        int needed = shape.distinct() ? study.first().model().parameters().size() : 0;
        int copies = 1;
        while (!fills(plots.values(), copies)
                || (long) copies * settings.size() / shape.size() * (shape.size() - 1) < needed) {
            copies++;
        }
        for (List<double[]> plot : plots.values()) {
            Collections.nCopies(copies, plot).forEach(runs::addAll);
        }
        terms = Arrays.asList(new Terms(study).whitened(runs));
    }

    private boolean fills(Collection<List<double[]>> plots, int copies) {
        return plots.stream().allMatch(plot -> plot.size() * copies % shape.size() == 0);
    }

    private double[] shared(double[] run) {
        return shape.sharedFactors().stream().mapToDouble(j -> run[j]).toArray();
    }

    List<double[]> units() {
        int size = shape.size();
        int width = terms.get(0).length;
        // The terms are orthonormal, so the information within units is I − Σ s s′/m, with s the sum over a unit.
        double[][] within = Matrices.times(1 + BETWEEN, Matrices.identity(width));
        for (int unit = 0; unit < runs.size() / size; unit++) {
            addUnit(within, unit, -1);
        }
        double best = logDeterminant(within);
        RandomGenerator random = new SplittableRandom(1);
        double swaps = Math.min(Math.min(MOST_SWAPS, 4.0 * runs.size() * runs.size()), WORK / Math.pow(width, 3));
        for (int trial = 0; trial < swaps; trial++) {
            int a = random.nextInt(runs.size());
            int b = random.nextInt(runs.size());
            if (a / size != b / size
                    && Arrays.equals(shared(runs.get(a)), shared(runs.get(b)))
                    && !repeats(a, b)
                    && !repeats(b, a)) {
                swap(within, a, b);
                double found = logDeterminant(within);
                if (found >= best - 1e-9) {
                    best = found;
                } else {
                    swap(within, a, b);
                }
            }
        }
        return IntStream.range(0, runs.size() / size)
                .mapToObj(unit -> space.canonical(
                        members(unit).stream().flatMapToDouble(Arrays::stream).toArray()))
                .toList();
    }

    /** Whether moving a run into another's unit would break the rule that its members differ. */
    private boolean repeats(int run, int other) {
        return shape.distinct()
                && members(other / shape.size()).stream().anyMatch(member -> Arrays.equals(member, runs.get(run)));
    }

    private List<double[]> members(int unit) {
        return runs.subList(unit * shape.size(), (unit + 1) * shape.size());
    }

    private void swap(double[][] within, int a, int b) {
        addUnit(within, a / shape.size(), 1);
        addUnit(within, b / shape.size(), 1);
        Collections.swap(runs, a, b);
        Collections.swap(terms, a, b);
        addUnit(within, a / shape.size(), -1);
        addUnit(within, b / shape.size(), -1);
    }

    private void addUnit(double[][] within, int unit, double sign) {
        double[] sum = new double[within.length];
        terms.subList(unit * shape.size(), (unit + 1) * shape.size())
                .forEach(row -> Columns.addScaled(sum, 1, row, sum.length));
        for (int j = 0; j < sum.length; j++) {
            Columns.addScaled(within[j], sign * sum[j] / shape.size(), sum, sum.length);
        }
    }

    private static double logDeterminant(double[][] matrix) {
        return Matrices.cholesky(matrix)
                .map(root -> IntStream.range(0, root.length)
                        .mapToDouble(j -> 2 * Math.log(root[j][j]))
                        .sum())
                .orElse(Double.NEGATIVE_INFINITY);
    }
}
