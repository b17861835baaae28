package dev.kiefer.glmm.internal.fit;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.numeric.RowSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Results under a linear mixed model, in which a block has the covariance V = φ W⁻¹ + Z Σ Z′. Each block is weighted by √W
 * and rotated, so that only its first q rows feel its q effects. The other rows of all blocks are pooled into a few. What
 * is left is a list of independent pieces of q rows, with the same likelihood at a cost that the blocks' sizes do not affect.
 */
final class LinearBlocks {
    private final int effects;
    private final int runs;
    private final double[][][] loadings;
    private final double[][] columns;
    private final double[][] basis;

    /** {@code weights} gives the diagonal of W for a block. {@code runs} counts the runs before any were pooled. */
    LinearBlocks(Coordinates layout, List<ObservedBlock> blocks, int runs, Function<ObservedBlock, double[]> weights) {
        this.runs = runs;
        effects = layout.effects();
        int width = effects + layout.parameters() + 1;
        List<double[]> rows = new ArrayList<>();
        List<double[]> inner = new ArrayList<>();
        for (ObservedBlock block : blocks) {
            List<double[]> rotated = Arrays.asList(root(weighted(block, weights.apply(block), width)));
            for (int copy = 0; copy < block.count(); copy++) {
                rows.addAll(rotated.subList(0, effects));
                inner.addAll(rotated.subList(effects, width));
            }
        }
        rows.addAll(Arrays.asList(root(inner.toArray(double[][]::new))).subList(effects, width));
        while (rows.size() % effects != 0) {
            rows.add(new double[width]);
        }
        loadings = new double[rows.size() / effects][effects][];
        for (int i = 0; i < rows.size(); i++) {
            loadings[i / effects][i % effects] = Arrays.copyOf(rows.get(i), effects);
        }
        double[][] all = Matrices.transpose(rows.toArray(double[][]::new));
        columns = Arrays.copyOfRange(all, effects, width);
        RowSpace random = new RowSpace(effects);
        random.add(all, rows.size());
        double[][] directions = random.directions();
        basis = directions.length == effects ? directions : Matrices.identity(effects);
    }

    /** The rows √w (z, f, y), and one more for the scatter of the runs that were pooled. */
    private double[][] weighted(ObservedBlock block, double[] weights, int width) {
        double[][] rows = new double[weights.length + 1][width];
        for (int j = 0; j < weights.length; j++) {
            ObservedRun run = block.runs().get(j);
            System.arraycopy(run.random(), 0, rows[j], 0, effects);
            System.arraycopy(run.fixed(), 0, rows[j], effects, run.fixed().length);
            rows[j][width - 1] = run.response() - run.offset();
            Columns.scale(rows[j], Math.sqrt(weights[j]), rows[j], width);
        }
        rows[weights.length][width - 1] = Math.sqrt(Math.max(0, block.within()));
        return rows;
    }

    /** The upper triangular R with the same sums of squares and products as some rows. */
    static double[][] root(double[][] rows) {
        RowSpace space = new RowSpace(rows[0].length);
        space.add(Matrices.transpose(rows), rows.length);
        return space.root();
    }

    int effects() {
        return effects;
    }

    int runs() {
        return runs;
    }

    /** The runs less the rows. Each stands for a row of zeros with the variance φ, and there may be fewer than none. */
    int emptyRows() {
        return runs - columns[0].length;
    }

    /** The Z of each piece. */
    double[][][] loadings() {
        return loadings;
    }

    /** The columns of X and then y, with the pieces one after another. */
    double[][] columns() {
        return columns;
    }

    /** Triangular combinations of the random terms that are orthonormal over all the runs, and so free of their units. */
    double[][] basis() {
        return basis;
    }
}
