package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.ResponseForm;
import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Link;
import dev.kiefer.api.numeric.Columns;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The likelihood of counts of which some lie on an {@link Edge}. Those rows gain all the way to it, so the maximum can be
 * there. Each one's likelihood is continued beyond its edge, and held back by the augmented Lagrangian penalty
 * (max(0, λ + K e)² − λ²)/2K on the excess e. The information is the observed one, since Fisher's can be infinite at an edge.
 */
final class EdgeLikelihood implements Constrained {
    /** The step of a difference, as a share of the distance over which the slope can change much. */
    private static final double STEP = 1e-6;

    /** A row whose likelihood is straight gets this share of Fisher's weight, so that Newton's steps stay finite. */
    private static final double LEAST_CURVATURE = 1e-2;

    /** K starts where the excess is about one count, and grows tenfold in each round up to this many times that. */
    private static final double MOST_STIFFNESS = 1e7;

    /** The rounds end when no λ/K moves by more than this many counts. */
    private static final double SETTLED = 1e-9;

    private final Predictor predictor;
    private final Responses responses;
    private final UnivariateLikelihood plain;
    private final Family family;
    private final Link link;
    private final double total;

    /** For each row with an edge, the distance in the predictor of one count among all the trials. */
    private final double[] counts;

    /** For each row with an edge, Fisher's weight at one of the row's own counts from it. */
    private final double[] heaviest;

    private final double[] multipliers;
    private final double[] slopes;
    private final double[] curvatures;
    private double stiffness = 1;

    /** It holds for the responses as they are now. */
    EdgeLikelihood(Predictor predictor, Responses responses, UnivariateLikelihood plain) {
        this.predictor = predictor;
        this.responses = responses;
        this.plain = plain;
        family = responses.family;
        link = responses.link;
        total = responses.total();
        counts = new double[responses.means.length];
        heaviest = new double[counts.length];
        multipliers = new double[counts.length];
        slopes = new double[counts.length];
        curvatures = new double[counts.length];
        for (int i = 0; i < counts.length; i++) {
            Edge edge = responses.edge(i);
            counts[i] = edge == null ? 0 : -edge.excess(edge.oneCountInside(total));
            heaviest[i] = edge == null
                    ? Double.POSITIVE_INFINITY
                    : responses.weight(edge.oneCountInside(responses.amounts[i]));
        }
    }

    @Override
    public double value(double[] coordinates) {
        double[] predictors = predictor.values(coordinates);
        double value = 0;
        for (int i = 0; i < predictors.length; i++) {
            Edge edge = responses.edge(i);
            value += edge == null ? expand(i, predictors[i], 1) : expandPenalised(i, edge, predictors[i]);
        }
        return value / plain.fixedScale();
    }

    @Override
    public double evaluate(double[] coordinates, double[] score, double[][] information) {
        double value = value(coordinates);
        if (Double.isFinite(value)) {
            double[][] x = predictor.gradient(coordinates);
            Arrays.setAll(score, j -> Columns.dot(x[j], slopes, slopes.length) / plain.fixedScale());
            plain.weighted(x, curvatures, plain.fixedScale(), information);
        }
        return value;
    }

    /** A row's log likelihood. It also sets the slope, and the curvature from a step to one side. */
    private double expand(int i, double eta, double side) {
        double mean = link.mean(eta);
        if (!responses.isCertain(i, eta)
                && !(eta > link.lowestPredictor()
                        && eta < link.highestPredictor()
                        && mean >= responses.lowest
                        && mean <= responses.highest)) {
            return Double.NaN;
        }
        double y = responses.means[i];
        double rise = link.slope(eta);
        double ratio = rise / family.variance(mean);
        if (y == mean && !Double.isFinite(ratio)) {
            slopes[i] = 0;
            curvatures[i] = 0;
            return 0;
        }
        double step = side * STEP * (1 / Math.abs(ratio) + counts[i]);
        double nearby = link.mean(eta + step);
        double slope = (y - mean) * ratio;
        double observed = (slope - (y - nearby) * link.slope(eta + step) / family.variance(nearby)) / step;
        double least = LEAST_CURVATURE * Math.min(ratio * rise, heaviest[i]);
        slopes[i] = responses.amounts[i] * slope;
        curvatures[i] = responses.amounts[i] * (observed > least ? observed : least);
        return -responses.amounts[i] * deviance(y, eta) / 2;
    }

    private double expandPenalised(int i, Edge edge, double eta) {
        double last = edge.last();
        double beyond = edge.excess(eta) > edge.excess(last) ? eta - last : 0;
        double value = expand(i, beyond == 0 ? eta : last, -edge.outward());
        value += beyond * (slopes[i] - curvatures[i] * beyond / 2);
        slopes[i] -= curvatures[i] * beyond;
        double force = force(i, edge, eta);
        slopes[i] -= edge.outward() * force;
        curvatures[i] += force > 0 ? spring(i) : 0;
        return value - (force - multipliers[i]) * (force + multipliers[i]) / (2 * spring(i));
    }

    /** K. */
    private double spring(int i) {
        return stiffness * responses.amounts[i] / (total * counts[i] * counts[i]);
    }

    private double force(int i, Edge edge, double eta) {
        return Math.max(0, multipliers[i] + spring(i) * edge.excess(eta));
    }

    private double deviance(double y, double eta) {
        return family.trials().isEmpty()
                ? family.deviance(y, link.mean(eta))
                : ResponseForm.devianceOfShare(link, y, eta);
    }

    @Override
    public void relax() {
        stiffness = 1;
        Arrays.fill(multipliers, 0);
    }

    @Override
    public boolean tighten(double[] coordinates) {
        double[] predictors = predictor.values(coordinates);
        double moved = 0;
        for (int i = 0; i < predictors.length; i++) {
            Edge edge = responses.edge(i);
            if (edge != null) {
                double force = force(i, edge, predictors[i]);
                moved = Math.max(moved, Math.abs(force - multipliers[i]) / (spring(i) * counts[i]));
                multipliers[i] = force;
            }
        }
        boolean goesOn = moved > SETTLED && stiffness < MOST_STIFFNESS;
        stiffness *= goesOn ? 10 : 1;
        return goesOn;
    }

    @Override
    public boolean isPossible(double[] coordinates) {
        double[] predictors = predictor.values(coordinates);
        return IntStream.range(0, counts.length).noneMatch(i -> countsBeyond(i, predictors[i]) > slack(i));
    }

    /** The counts within which a row is on its edge: the excess that the stiffest penalty allows if all trials pull on it. */
    private double slack(int i) {
        return total / (responses.amounts[i] * MOST_STIFFNESS);
    }

    /** How many counts, among all the trials, a row's predictor is beyond its edge; minus infinity if it has none. */
    private double countsBeyond(int i, double eta) {
        Edge edge = responses.edge(i);
        return edge == null ? Double.NEGATIVE_INFINITY : edge.excess(eta) / counts[i];
    }

    boolean isOnEdge(int row, double eta) {
        return countsBeyond(row, eta) > -slack(row);
    }

    /** Whether the edge held back some row in the last climb. */
    boolean isPressed() {
        return Columns.largest(multipliers, multipliers.length) > 0;
    }

    /** The distance in a row's predictor of one count among all the trials. */
    double count(int row) {
        return counts[row];
    }

    @Override
    public double deviance(double[] coordinates) {
        double[] predictors = predictor.values(coordinates);
        double deviance = 0;
        for (int i = 0; i < predictors.length; i++) {
            deviance += countsBeyond(i, predictors[i]) >= 0
                    ? 0
                    : responses.amounts[i] * deviance(responses.means[i], predictors[i]);
        }
        return deviance;
    }

    @Override
    public double[] start(Optional<double[]> guess) {
        return plain.start(guess);
    }
}
