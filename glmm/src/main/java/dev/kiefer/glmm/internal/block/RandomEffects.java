package dev.kiefer.glmm.internal.block;

import dev.kiefer.api.expression.Formula;
import dev.kiefer.api.model.PredictorRange;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Digits;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The part z(x)′γ of a predictor that varies between blocks, where γ has the covariance L L′. A run's loadings are L′z(x).
 *
 * @param root the lower triangular L, if the problem states the variance
 */
public record RandomEffects(Formula formula, Optional<double[][]> root) {
    public int count() {
        return formula.columns().size();
    }

    public OptionalDouble interceptDeviation() {
        return count() == 1 && formula.hasIntercept() && root.isPresent()
                ? OptionalDouble.of(Math.abs(root.get()[0][0]))
                : OptionalDouble.empty();
    }

    /** Writes the loadings of each point, as {@code out[effect][lane]}; zeros if the variance is not stated. */
    public void loadings(Batch points, double[][] out) {
        try (Scratch scratch = Scratch.open()) {
            double[][] columns = formula.view(points, scratch);
            for (int c = 0; c < out.length; c++) {
                Arrays.fill(out[c], 0, points.size(), 0);
                for (int r = c; r < out.length && root.isPresent(); r++) {
                    Columns.addScaled(out[c], root.get()[r][c], columns[r], points.size());
                }
            }
        }
    }

    public double[] loadings(double[] point) {
        double[][] out = new double[count()][1];
        loadings(Batch.of(point), out);
        return new Batch(out, 1).row(0);
    }

    /** The standard deviation of the random part at a point. */
    double spread(double[] point) {
        double[] loadings = loadings(point);
        return Math.sqrt(Columns.dot(loadings, loadings, loadings.length));
    }

    /** What a fit calls an entry of the covariance, on or below its diagonal. */
    public String label(int row, int column) {
        List<String> terms = formula.columns();
        if (row != column) {
            return "block covariance of " + terms.get(column) + " and " + terms.get(row);
        }
        return count() == 1 && formula.hasIntercept() ? "block variance" : "block variance of " + terms.get(row);
    }

    /** The random terms and their variance in words, as far as they are known. */
    public Map<String, String> description() {
        Map<String, String> words = new LinkedHashMap<>();
        if (count() > 1 || !formula.hasIntercept()) {
            words.put("random", formula.toString());
        }
        if (root.isPresent()) {
            List<List<String>> rows = Arrays.stream(Matrices.gram(Matrices.transpose(root.get())))
                    .map(row -> Arrays.stream(row)
                            .mapToObj(value -> Digits.rounded(value, 6))
                            .toList())
                    .toList();
            words.put(
                    count() == 1 ? "variance" : "covariance",
                    count() == 1 ? rows.get(0).get(0) : rows.toString());
        }
        return words;
    }

    /** At least zero if a predictor is within a margin of an edge of its range, or of a pole. */
    public static double strain(PredictorRange range, double predictor, double margin) {
        return range.strain(predictor) + (range.pole().isPresent() ? margin * margin : margin);
    }
}
