package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.ResponseForm;
import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Link;
import dev.kiefer.api.numeric.Columns;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * The likelihood of any family and link, from the deviance D alone: −D/2φ, or −(n/2) log D when φ is estimated too. Both
 * have the score Σ rᵢ xᵢ/φ and the information Σ wᵢ xᵢ xᵢ′/φ, with r = n (y − μ) μ′/V and w = n μ′²/V. Its coordinates are
 * those of its {@link Predictor}. Evaluating it allocates nothing, for a linear predictor. A quasi family has the likelihood
 * of its counts, with φ = 1, since their deviance may fall to zero.
 */
final class UnivariateLikelihood implements Constrained {
    /** Nearer than this to an end of the family's range, the link's logarithmic forms are used. */
    private static final double TAIL = 1e-6;

    /** It keeps a fit to responses that are all zero finite. */
    private static final double LEAST_DEVIANCE = 1e-200;

    /** A squared coefficient of variation below which a fall in the likelihood would be lost in rounding. */
    private static final double RESOLVED = 1e-20;

    private final Predictor predictor;
    private final Responses responses;
    private final Family family;
    private final Link link;
    private final boolean estimated;
    private final boolean profiled;
    private final double fixedScale;
    private final double[] means;

    private final double[] residuals;
    private final double[] weights;
    private final double[] work;
    private double floor;
    private double scale = 1;

    /** The dispersion is estimated if the family asks for that and there are more runs than {@code spent}. */
    UnivariateLikelihood(Predictor predictor, Responses responses, int spent) {
        this(
                predictor,
                responses,
                responses.family.estimatesDispersion() && responses.runs > spent,
                responses.statedDispersion());
    }

    private UnivariateLikelihood(Predictor predictor, Responses responses, boolean estimated, double known) {
        this.predictor = predictor;
        this.responses = responses;
        family = responses.family;
        link = responses.link;
        this.estimated = estimated;
        profiled = estimated && !family.isQuasi();
        fixedScale = estimated ? 1 : known;
        residuals = new double[responses.means.length];
        means = new double[residuals.length];

        weights = new double[residuals.length];
        work = new double[residuals.length];
        refresh();
    }

    /** The likelihood −D/2φ of the same responses, for a given φ. */
    UnivariateLikelihood atDispersion(double dispersion) {
        return new UnivariateLikelihood(predictor, responses, false, atLeastRounding(dispersion));
    }

    /** An estimated dispersion, or for a perfect fit the least that the arithmetic can resolve. */
    double atLeastRounding(double dispersion) {
        double least = LEAST_DEVIANCE;
        for (int i = 0; estimated && i < work.length; i++) {
            double mean = responses.moderated(i);
            least += RESOLVED * responses.amounts[i] * mean * mean / family.variance(mean);
        }
        return Math.max(dispersion, least / responses.runs);
    }

    /** Takes in new responses. The floor under D is the deviance within rows, and enough to keep a perfect fit finite. */
    void refresh() {
        floor = LEAST_DEVIANCE;
        for (int i = 0; profiled && i < work.length; i++) {
            double mean = responses.moderated(i);
            floor += (responses.spreads[i] + 1e-11 * responses.amounts[i] * mean * mean) / family.variance(mean);
        }
    }

    /**
     * Those of the estimated dispersion; zero if it is not estimated. A count whose mean is at an end of its range for all
     * parameters, as at a dose of zero, cannot scatter, and adds none.
     */
    int freedom(double[] coordinates) {
        int freedom = estimated ? responses.runs - predictor.size() : 0;
        if (estimated && !profiled) {
            double[] predictors = predictor.values(coordinates);
            double[][] x = predictor.gradient(coordinates);
            for (int i = 0; i < predictors.length; i++) {
                boolean isFixed = responses.isPerfect(i, predictors[i]) && Predictor.isFixed(x, i);
                freedom -= isFixed ? responses.rowRuns[i] : 0;
            }
        }
        return Math.max(0, freedom);
    }

    @Override
    public double value(double[] coordinates) {
        double deviance = deviance(coordinates);
        scale = profiled ? (deviance + floor) / responses.runs : fixedScale;
        return profiled ? -0.5 * responses.runs * Math.log(scale) : -0.5 * deviance / scale;
    }

    @Override
    public double evaluate(double[] coordinates, double[] score, double[][] information) {
        double value = value(coordinates);
        if (Double.isFinite(value)) {
            accumulate(predictor.gradient(coordinates), score, information);
        }
        return value;
    }

    /** Writes the score and information without the value, if the dispersion is known and the coordinates are possible. */
    boolean differentiate(double[] coordinates, double[] score, double[][] information) {
        if (profiled || !weigh(predictor.values(coordinates))) {
            return false;
        }
        scale = fixedScale;
        accumulate(predictor.gradient(coordinates), score, information);
        return true;
    }

    private void accumulate(double[][] x, double[] score, double[][] information) {
        for (int j = 0; j < x.length; j++) {
            score[j] = Columns.dot(x[j], residuals, work.length) / scale;
        }
        weighted(x, weights, scale, information);
    }

    /** Writes Σ wᵢ xᵢ xᵢ′/φ for any weights. */
    void weighted(double[][] x, double[] rowWeights, double dispersion, double[][] information) {
        for (int j = 0; j < x.length; j++) {
            Columns.multiply(work, rowWeights, x[j], work.length);
            for (int k = 0; k <= j; k++) {
                information[j][k] = Columns.dot(work, x[k], work.length) / dispersion;
                information[k][j] = information[j][k];
            }
        }
    }

    @Override
    public double[][] information(double[] coordinates) {
        double[][] information = new double[coordinates.length][coordinates.length];
        evaluate(coordinates, new double[coordinates.length], information);
        return information;
    }

    /** The deviance of the rows' means. It also sets each r and w. */
    @Override
    public double deviance(double[] coordinates) {
        double[] predictors = predictor.values(coordinates);
        if (!weigh(predictors)) {
            return Double.NaN;
        }
        double deviance = 0;
        for (int i = 0; i < predictors.length; i++) {
            deviance += responses.amounts[i]
                    * (isInTail(means[i])
                            ? devianceInTail(i, predictors[i])
                            : family.deviance(responses.means[i], means[i]));
        }
        return deviance;
    }

    /** Sets each μ, r and w, and says whether every mean is possible. */
    private boolean weigh(double[] predictors) {
        // Each weight starts as its slope dμ/dη.
        link.fill(predictors, means, work, weights, predictors.length);
        double least = link.lowestPredictor();
        double most = link.highestPredictor();
        double[] amounts = responses.amounts;
        double[] observed = responses.means;
        for (int i = 0; i < predictors.length; i++) {
            double mean = means[i];
            if (!(predictors[i] > least
                    && predictors[i] < most
                    && mean >= responses.lowest
                    && mean <= responses.highest)) {
                if (!responses.isCertain(i, predictors[i])) {
                    return false;
                }
                residuals[i] = 0;
                weights[i] = 0;
            } else if (isInTail(mean)) {
                weighInTail(i, predictors[i]);
            } else {
                double ratio = amounts[i] * weights[i] / family.variance(mean);
                residuals[i] = ratio * (observed[i] - mean);
                weights[i] *= ratio;
            }
        }
        return true;
    }

    private boolean isInTail(double mean) {
        return mean - responses.lowest < 1e-100 || responses.highest - mean < TAIL;
    }

    private void weighInTail(int i, double eta) {
        double y = responses.means[i];
        double logSlope = link.logSlope(eta);
        double logRatio = logSlope - family.logVariance(link, eta);
        double gap =
                family.highestMean() == 1 && means[i] > 0.5 ? y - 1 + Math.exp(link.logComplement(eta)) : y - means[i];
        boolean tellsNothing = y == means[i] && !(logSlope > -700 && Double.isFinite(logRatio));
        residuals[i] =
                tellsNothing ? 0 : responses.amounts[i] * Math.copySign(Math.exp(logRatio), link.slope(eta)) * gap;
        weights[i] = tellsNothing ? 0 : responses.amounts[i] * Math.exp(logRatio + logSlope);
    }

    private double devianceInTail(int i, double eta) {
        double y = responses.means[i];
        return family.trials().isEmpty() ? family.deviance(y, means[i]) : ResponseForm.devianceOfShare(link, y, eta);
    }

    /** The φ that every evaluation divides by, for a family of counts. */
    double fixedScale() {
        return fixedScale;
    }

    /** The φ that the last evaluation divided by. */
    double scale() {
        return scale;
    }

    /** The φ that an evaluation at some coordinates divides by. */
    double scaleAt(double[] coordinates) {
        return profiled ? (deviance(coordinates) + floor) / responses.runs : fixedScale;
    }

    /** How far the value falls from its maximum where a likelihood-ratio test reaches a critical value of t or z. */
    double fallAt(double critical, double dispersion) {
        double square = critical * critical;
        return profiled
                ? 0.5 * responses.runs * Math.log1p(square / (responses.runs - predictor.size()))
                : 0.5 * square * dispersion / fixedScale;
    }

    /** Each r of the last evaluation. */
    double[] residuals() {
        return residuals;
    }

    /** Each w of the last evaluation. */
    double[] weights() {
        return weights;
    }

    /** Pearson's estimate Σ n (y − μ)²/V(μ) over the {@link #freedom}, or the stated φ if there is none. */
    double dispersion(double[] coordinates, int freedom) {
        if (freedom == 0) {
            return responses.statedDispersion();
        }
        double[] predictors = predictor.values(coordinates);
        double sum = 0;
        for (int i = 0; i < predictors.length; i++) {
            double mean = responses.fitted(i, predictors[i]);
            double gap = responses.means[i] - mean;
            double squares = responses.spreads[i] + responses.amounts[i] * gap * gap;
            sum += squares == 0 ? 0 : squares / family.variance(mean);
        }
        return sum / freedom;
    }

    /**
     * For a linear predictor, the better of the weighted least-squares fit to the linked responses and the fit to their
     * linked mean, which is possible under links where the first is not.
     */
    @Override
    public double[] start(Optional<double[]> guess) {
        double[] close = leastSquares(responses::moderated);
        double[] flat = flat();
        double flatValue = value(flat);
        return Double.isFinite(flatValue) && !(value(close) >= flatValue) ? flat : close;
    }

    /** The coordinates of a linear predictor that come nearest to giving every row the mean of all. */
    double[] flat() {
        double total = 0;
        double overall = 0;
        for (int i = 0; i < work.length; i++) {
            total += responses.amounts[i];
            overall += responses.amounts[i] * responses.moderated(i);
        }
        double level = overall / total;
        return leastSquares(row -> level);
    }

    private double[] leastSquares(IntToDoubleFunction mean) {
        for (int i = 0; i < work.length; i++) {
            double eta = link.predictor(mean.applyAsDouble(i));
            double weight =
                    responses.amounts[i] * Math.pow(link.slope(eta), 2) / family.variance(mean.applyAsDouble(i));
            boolean usable = Double.isFinite(eta + weight);
            weights[i] = usable ? weight : 0;
            residuals[i] = usable ? weight * (eta - predictor.offset(i)) : 0;
        }
        scale = 1;
        double[] solution = new double[predictor.size()];
        double[][] information = new double[solution.length][solution.length];
        accumulate(predictor.gradient(solution), solution, information);
        Cholesky cholesky = new Cholesky(solution.length);
        if (!cholesky.factorise(information, 1e-10)) {
            return new double[solution.length];
        }
        cholesky.solve(solution, solution);
        return solution;
    }
}
