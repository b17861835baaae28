package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Separation under a nonlinear predictor, judged where a climb has ended: some runs are predicted all but perfectly, and
 * the linear model that touches the predictor there is separated. That cannot hold at a maximum, and it is exact for a
 * generalized linear model written in other parameters, such as b (x − m).
 */
final class CurveSeparation {
    private final Predictor predictor;
    private final Responses responses;

    CurveSeparation(Predictor predictor, Responses responses) {
        this.predictor = predictor;
        this.responses = responses;
    }

    /** Whether a climb from {@code start} to {@code end} was following separated data. */
    boolean holds(double[] start, double[] end) {
        if (!predictsPerfectly(end) || meetsEdge(start, end)) {
            return false;
        }
        double[] predictors = predictor.values(end).clone();
        double[][] rows = Matrices.transpose(predictor.gradient(end));
        List<double[]> forms = new ArrayList<>();
        for (int i = 0; i < rows.length; i++) {
            double largest = Columns.largest(rows[i], rows[i].length);
            if (largest > Double.MIN_NORMAL && Double.isFinite(largest)) {
                Columns.scale(rows[i], 1 / largest, rows[i], rows[i].length);
                Separation.addForms(
                        forms, rows[i], side(i) * (int) Math.copySign(1, responses.link.slope(predictors[i])));
            }
        }
        return !forms.isEmpty() && new Separation(forms).holds();
    }

    /** Whether some run is predicted all but perfectly. */
    boolean predictsPerfectly(double[] coordinates) {
        double[] predictors = predictor.values(coordinates);
        return IntStream.range(0, predictors.length).anyMatch(i -> responses.isPerfect(i, predictors[i]));
    }

    /** 1 or −1 for a response at the upper or lower end of the family's range, and otherwise 0. */
    private int side(int row) {
        return responses.means[row] >= responses.highest ? 1 : responses.means[row] <= responses.lowest ? -1 : 0;
    }

    /** Whether a little further along the climb a mean is impossible, so that the fit ends at an edge and not at infinity. */
    private boolean meetsEdge(double[] start, double[] end) {
        double[] beyond = new double[end.length];
        Arrays.setAll(beyond, j -> end[j] + 0.01 * (end[j] - start[j]));
        return Arrays.stream(predictor.values(beyond))
                .map(responses.link::mean)
                .anyMatch(mean -> mean < responses.lowest - 1e-12 || mean > responses.highest + 1e-12);
    }
}
