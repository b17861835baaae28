package dev.kiefer.engine.internal;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.numeric.RowSpace;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What each choice set of a design brings to a version: its information, and the levels that it shows. Information is that of the first
 * model at the centre of its prior, in coordinates in which the whole design's is the identity.
 */
final class SetProfiles {

    /** A factor with more levels than this in the design is not counted level by level, but balanced through its information. */
    private static final int MOST_LEVELS = 20;

    /** A version whose smallest eigenvalue is below this cannot estimate the model. */
    private static final double SINGULAR = 1e-9;

    private final Design design;

    /** For each set, the whitened columns of its factor. */
    private final List<double[][]> factors;

    /** For each level of each factor, how many alternatives of each set show it. */
    private final List<double[]> levels = new ArrayList<>();

    SetProfiles(Study study, Design design) {
        this.design = design;
        factors = whitened(study.first(), design);
        List<List<double[]>> sets =
                design.units().stream().map(study.region()::points).toList();
        for (int j = 0; j < study.region().factors().size(); j++) {
            countLevels(sets, j);
        }
    }

    private static List<double[][]> whitened(Study.Member member, Design design) {
        Model model = member.model();
        double[] centre = member.prior().mean();
        RowSpace whole = new RowSpace(centre.length);
        List<double[][]> factors = new ArrayList<>();
        for (int set = 0; set < design.size(); set++) {
            double[][][] lanes = new double[model.rank()][centre.length][1];
            model.factor(Batch.of(design.unit(set)), centre, lanes);
            double[][] columns = Arrays.stream(lanes)
                    .map(column -> new Batch(column, 1).row(0))
                    .toArray(double[][]::new);
            whole.add(Matrices.times(Math.sqrt(design.weight(set)), Matrices.transpose(columns)), columns.length);
            factors.add(columns);
        }
        double[][] directions = whole.directions();
        // A design that tells nothing has no directions, and any one will do.
        double[][] whitener = directions.length == 0 ? new double[centre.length][1] : Matrices.transpose(directions);
        return factors.stream()
                .map(columns -> Matrices.times(columns, whitener))
                .toList();
    }

    private void countLevels(List<List<double[]>> sets, int factor) {
        Map<Double, double[]> counts = new TreeMap<>();
        for (int set = 0; set < sets.size() && counts.size() <= MOST_LEVELS; set++) {
            for (double[] point : sets.get(set)) {
                counts.computeIfAbsent(point[factor], level -> new double[sets.size()])[set]++;
            }
        }
        levels.addAll(counts.size() <= MOST_LEVELS ? counts.values() : List.of());
    }

    /**
     * For each set, the lower triangle of M − I, with the entries off the diagonal times √2, and then the Pearson residual of each level's
     * count. Over the whole design their mean is zero.
     */
    double[][] vectors() {
        int size = size();
        double[] weights = design.weights();
        double[] expected = levels.stream()
                .mapToDouble(counts -> Columns.dot(counts, weights, weights.length))
                .toArray();
        double[][] vectors = new double[design.size()][size * (size + 1) / 2 + levels.size()];
        for (int set = 0; set < vectors.length; set++) {
            double[][] information = Matrices.gram(factors.get(set));
            int next = 0;
            for (int j = 0; j < size; j++) {
                for (int k = 0; k <= j; k++) {
                    vectors[set][next++] = j == k ? information[j][j] - 1 : Math.sqrt(2) * information[j][k];
                }
            }
            for (int level = 0; level < expected.length; level++) {
                vectors[set][next++] = (levels.get(level)[set] - expected[level]) / Math.sqrt(expected[level]);
            }
        }
        return vectors;
    }

    /** How many parameters the whole design can estimate. */
    int size() {
        return factors.get(0)[0].length;
    }

    /** The D-efficiency of some sets against the whole design. */
    double efficiency(int[] sets) {
        double[] values = Matrices.eigen(Matrices.gram(columns(sets))).values();
        return values[values.length - 1] < SINGULAR
                ? 0
                : Math.exp(Arrays.stream(values).map(Math::log).average().orElseThrow()) / sets.length;
    }

    /** The mean sensitivity of some sets, which for the whole design is one. */
    double information(int[] sets) {
        double[][] columns = columns(sets);
        return Matrices.inner(columns, columns) / columns[0].length / sets.length;
    }

    private double[][] columns(int[] sets) {
        return Arrays.stream(sets)
                .mapToObj(factors::get)
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
    }

    /** The most by which two versions differ in how often they show one level. */
    double largestDifference(List<int[]> versions) {
        return levels.stream()
                .map(counts -> versions.stream()
                        .mapToDouble(sets -> Arrays.stream(sets)
                                .mapToDouble(set -> counts[set])
                                .sum())
                        .summaryStatistics())
                .mapToDouble(shown -> shown.getMax() - shown.getMin())
                .max()
                .orElse(0);
    }
}
