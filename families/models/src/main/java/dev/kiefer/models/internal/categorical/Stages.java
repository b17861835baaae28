package dev.kiefer.models.internal.categorical;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Exponential;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.models.internal.predictor.Predicted;
import java.util.Arrays;

/**
 * One of J outcomes, as J − 1 independent trials: stage c, if it is reached, stops at outcome c with the chance h and goes
 * on with the chance g = 1 − h. Every kind of logit comes to this form, in which no probability is a difference of others.
 */
final class Stages {
    /** ζ = log(h/g), as {@code [stage][lane]}. */
    final double[][] logits;

    final double[][] stop;
    final double[][] go;

    /** ∂ζ/∂η, as {@code [stage][predictor][lane]}. */
    final double[][][] slopes;

    final int lanes;
    private final Scratch scratch;

    Stages(int count, int lanes, Scratch scratch) {
        this.lanes = lanes;
        this.scratch = scratch;
        logits = new double[count][];
        stop = scratch.columns(count);
        go = scratch.columns(count);
        slopes = new double[count][count][];
        for (int c = 0; c < count; c++) {
            Arrays.fill(slopes[c], Predicted.ZERO);
            slopes[c][c] = Predicted.ONE;
        }
    }

    /** Sets the logit of a stage, and so its chances. */
    void set(int stage, double[] logit) {
        logits[stage] = logit;
        double[] h = stop[stage];
        double[] g = go[stage];
        // Beyond ±700 the smaller chance is below 1e-304, which is as good as zero.
        for (int lane = 0; lane < lanes; lane++) {
            h[lane] = Math.max(-700, Math.min(700, -logit[lane])) + 0 * logit[lane];
        }
        Exponential.fill(g, h, lanes);
        for (int lane = 0; lane < lanes; lane++) {
            h[lane] = 1 / (1 + g[lane]);
        }
        Columns.multiply(g, g, h, lanes);
    }

    /** The chance of reaching each of the J outcomes' stages; the last is that of the last outcome. */
    double[][] reach() {
        double[][] reach = scratch.columns(stop.length + 1);
        Arrays.fill(reach[0], 0, lanes, 1);
        for (int c = 0; c < stop.length; c++) {
            Columns.multiply(reach[c + 1], reach[c], go[c], lanes);
        }
        return reach;
    }

    double[][] probabilities() {
        double[][] probabilities = reach();
        for (int c = 0; c < stop.length; c++) {
            Columns.multiply(probabilities[c], probabilities[c], stop[c], lanes);
        }
        return probabilities;
    }

    /** Turns derivatives by the first stages' logits into derivatives by the predictors. */
    double[][] chain(double[][] byStage) {
        double[][] byPredictor = scratch.columns(stop.length);
        for (int a = 0; a < stop.length; a++) {
            Arrays.fill(byPredictor[a], 0, lanes, 0);
            for (int c = 0; c < byStage.length; c++) {
                if (slopes[c][a] != Predicted.ZERO) {
                    Columns.addProduct(byPredictor[a], byStage[c], slopes[c][a], lanes);
                }
            }
        }
        return byPredictor;
    }

    /** A new column that holds the product of two. */
    double[] product(double[] first, double[] second) {
        if (second == Predicted.ONE || second == Predicted.ZERO) {
            return second == Predicted.ONE ? first : second;
        }
        double[] product = scratch.column();
        Columns.multiply(product, first, second, lanes);
        return product;
    }
}
