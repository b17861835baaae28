package dev.kiefer.glmm.internal.fit;

import dev.kiefer.api.fit.Reference;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/**
 * The correction of Wald's tests for a maximum likelihood fit to few blocks, whose variances are too small on average and
 * are themselves uncertain. It works in the linear mixed model that has the fit's weights. One step of scoring towards
 * the REML variances, which in balanced blocks reaches them, says by what ratio a contrast's variance is too small, and
 * Satterthwaite's formula gives its degrees of freedom. The manual's page on blocks has the simulated levels.
 */
final class FewBlocks {
    /** Beyond so many degrees of freedom, a 95% interval is within an eighth of a percent of the normal one. */
    private static final double AS_GOOD_AS_NORMAL = 1000;

    /** Block effects with so many times the variance of a block's own noise leave that noise no part to play. */
    private static final double DOMINANT = 1e4;

    private final Coordinates layout;
    private final IdentityHashMap<ObservedBlock, double[]> weights = new IdentityHashMap<>();

    /** The S for which the true log likelihood changes by tr S dΣ. Its slope in φ is zero at a fit. */
    private final double[][] slope;

    private final VarianceInformation atFit;
    private final VarianceInformation atDominant;
    private final double[] step;
    private final double residualFreedom;
    private double totalWeight;

    /** The variance of the observed total weight, over φ. */
    private double weightScatter;

    /** The squared coefficient of variation of the observed information, which only a canonical link keeps at zero. */
    private final double curvature;

    FewBlocks(
            Coordinates layout,
            List<ObservedBlock> blocks,
            Function<ObservedBlock, BlockIntegral> integrals,
            int runs,
            double[][] root,
            double dispersion) {
        this.layout = layout;
        slope = new double[layout.effects()][layout.effects()];
        blocks.forEach(block -> add(block, integrals.apply(block)));
        curvature = dispersion * weightScatter / (totalWeight * totalWeight);
        LinearBlocks working = new LinearBlocks(layout, blocks, runs, weights::get);
        LeastSquares fit = new LeastSquares(working, root, dispersion);
        atFit = VarianceInformation.expected(fit, working.basis(), layout.hasDispersion());
        double[][] dominant = Matrices.times(
                Math.sqrt(DOMINANT * dispersion * working.loadings().length), Matrices.transpose(working.basis()));
        atDominant = VarianceInformation.expected(
                new LeastSquares(working, dominant, dispersion), working.basis(), layout.hasDispersion());
        step = atFit.step(restrictedScore(working.basis()));
        residualFreedom = layout.hasDispersion() ? fit.residualFreedom() : Double.POSITIVE_INFINITY;
    }

    private void add(ObservedBlock block, BlockIntegral integral) {
        double[] own = integral.weights();
        weights.put(block, own);
        for (int j = 0; j < own.length; j++) {
            totalWeight += block.count() * own[j];
            weightScatter += block.count() * own[j] * Math.pow(integral.bend(j), 2);
        }
        double[][] part = integral.covarianceSlope();
        for (int r = 0; r < slope.length; r++) {
            Columns.addScaled(slope[r], block.count(), part[r], slope.length);
        }
    }

    /** The slope of the true log likelihood, and of the working model's restriction, along each change. */
    private double[] restrictedScore(double[][] basis) {
        double[] score = atFit.each(LeastSquares.Change::restriction);
        int next = layout.hasDispersion() ? 1 : 0;
        for (int r = 0; r < basis.length; r++) {
            for (int c = 0; c <= r; c++) {
                score[next++] += 2 * Columns.dot(basis[r], Matrices.times(slope, basis[c]), basis.length);
            }
        }
        return score;
    }

    Reference reference(double[] contrast) {
        if (!atFit.measures(contrast) || residualFreedom < 1) {
            return Reference.UNTESTABLE;
        }
        double ratio = 1
                + Columns.dot(atFit.each(change -> change.growth(contrast)), step, step.length)
                + atFit.inflation(contrast);
        double freedom = freedom(contrast);
        freedom = Math.min(ratio < 1 ? raised(freedom, ratio) : freedom, residualFreedom);
        freedom = 1 / (1 / freedom + curvature / 2);
        if (Double.isNaN(freedom + ratio)) {
            // Weights that underflow, or are undefined at the edge of a link's range, measure nothing.
            return Reference.UNTESTABLE;
        }
        return new Reference(
                freedom < AS_GOOD_AS_NORMAL ? freedom : Double.POSITIVE_INFINITY, Math.sqrt(Math.max(1, ratio)));
    }

    /**
     * A variance that comes out small by chance can hide that a term is compared only between blocks, and so give it too
     * many degrees of freedom. Those under dominant block effects are too few for sparse counts. In simulations, the
     * harmonic mean of the two holds the level with the least loss of power.
     */
    private double freedom(double[] contrast) {
        double fitted = atFit.degreesOfFreedom(contrast);
        return 2 / (1 / fitted + 1 / Math.min(fitted, atDominant.degreesOfFreedom(contrast)));
    }

    /**
     * Blocks that differ less than chance alone would make them ask for a negative variance, and a ratio below one. The
     * standard error is not shrunk, so it is then too large, and the test is given more degrees of freedom in return.
     * The formula makes its 5% point about that of the shrunken t test, until it reaches the normal one.
     */
    private static double raised(double freedom, double ratio) {
        double first = Math.min(freedom, 1);
        return first + (freedom - first) / Math.max(ratio * Math.abs(ratio), 1 / AS_GOOD_AS_NORMAL);
    }
}
