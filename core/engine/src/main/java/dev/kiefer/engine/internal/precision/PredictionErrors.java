package dev.kiefer.engine.internal.precision;

import dev.kiefer.api.Workers;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.region.Batch;
import dev.kiefer.engine.Diagnostics;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The standard errors of the estimated mean at settings that are spread evenly over the region.
 *
 * @param reach the margin, in standard errors
 */
record PredictionErrors(Quantiles errors, double reach) implements Diagnostics.Predictions {
    /** The error at a setting is a median over at most so many draws, and their noise averages out across the settings. */
    private static final int MOST_DRAWS = 51;

    static Optional<Diagnostics.Predictions> of(
            Estimates estimates, List<double[]> settings, double alpha, Workers workers) {
        int all = estimates.draws().size();
        int draws = Math.min(MOST_DRAWS, all);
        List<double[]> byDraw = workers.map(draws, k -> errors(estimates, (2 * k + 1) * all / (2 * draws), settings));
        Quantiles errors = new Quantiles(IntStream.range(0, settings.size())
                .mapToDouble(i -> Quantiles.median(byDraw.stream().mapToDouble(each -> each[i]))));
        if (!Double.isFinite(errors.at(0.5))) {
            return Optional.empty();
        }
        // Between blocks, the degrees of freedom hardly differ from one setting to the next.
        double[][][] first =
                gradients(estimates.member().model().predictive(), Batch.of(settings.get(0)), estimates.centre());
        double reach = PowerCurve.reach(alpha, estimates.degreesOfFreedom(new Batch(first[0], 1).row(0)));
        return Optional.of(new PredictionErrors(errors, reach));
    }

    /** NaN where the model is undefined. */
    private static double[] errors(Estimates estimates, int draw, List<double[]> settings) {
        Model model = estimates.member().model().predictive();
        Covariance covariance = estimates.covariance(draw);
        double[] errors = new double[settings.size()];
        double[][] columns = new double[settings.get(0).length][Batch.CAPACITY];
        for (int start = 0; start < errors.length; start += Batch.CAPACITY) {
            Batch batch = Batch.fill(columns, settings, start);
            for (double[][] outcome : gradients(model, batch, estimates.draws().get(draw))) {
                Batch lanes = new Batch(outcome, batch.size());
                for (int lane = 0; lane < batch.size(); lane++) {
                    double[] gradient = lanes.row(lane);
                    errors[start + lane] = Arrays.stream(gradient).allMatch(Double::isFinite)
                            ? Math.max(errors[start + lane], covariance.standardError(gradient))
                            : Double.NaN;
                }
            }
        }
        return errors;
    }

    private static double[][][] gradients(Model model, Batch settings, double[] parameters) {
        double[][][] gradients = new double[model.predictions(Model.Response.MEAN)][parameters.length][settings.size()];
        model.predictionGradients(settings, parameters, Model.Response.MEAN, gradients);
        return gradients;
    }

    @Override
    public double standardError(double share) {
        return errors.at(share);
    }

    @Override
    public double margin(double share) {
        return reach * errors.at(share);
    }
}
