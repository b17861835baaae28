package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Reference;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.engine.Prediction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The means that a fit predicts, with Wald's intervals on a scale where they have no bounds. Thread-safe. */
final class Predictions implements Function<double[], List<Prediction>> {

    private final Model model;
    private final FittedLikelihood fit;
    private final double[] estimates;
    private final double alpha;
    private final Map<Reference, Double> criticals = new HashMap<>();

    Predictions(Model model, FittedLikelihood fit, double[] estimates, double alpha) {
        this.model = model.predictive();
        this.fit = fit;
        this.estimates = estimates;
        this.alpha = alpha;
    }

    @Override
    public synchronized List<Prediction> apply(double[] unit) {
        if (model instanceof Univariate one) {
            double predictor = model.predict(unit, estimates, Model.Response.PREDICTOR)[0];
            double reach = Double.isInfinite(predictor)
                    ? 0
                    : reach(model.predictionGradient(unit, estimates, Model.Response.PREDICTOR)[0]);
            // The mean at an open end is its limit, whichever way the link runs.
            double first = FittedRuns.mean(one, predictor - reach);
            double second = FittedRuns.mean(one, predictor + reach);
            return List.of(new Prediction(
                    unit.clone(),
                    model.outcomes().get(0),
                    FittedRuns.mean(one, predictor),
                    Math.min(first, second),
                    Math.max(first, second)));
        }
        double[] means = model.predict(unit, estimates, Model.Response.MEAN);
        double[][] gradients = model.predictionGradient(unit, estimates, Model.Response.MEAN);
        int outcomes = model.outcomes().size();
        int width = unit.length / model.unit().size();
        boolean areChances = outcomes > 1 || model.unit().isChoiceSet();
        List<Prediction> predictions = new ArrayList<>();
        double[] restGradient = new double[estimates.length];
        for (int k = 0; k < means.length; k++) {
            double[] point = Arrays.copyOfRange(unit, k / outcomes * width, (k / outcomes + 1) * width);
            String outcome = model.outcomes().get(k % outcomes);
            double reach = reach(gradients[k]);
            predictions.add(
                    areChances
                            ? chance(point, outcome, means[k], reach)
                            : new Prediction(point, outcome, means[k], means[k] - reach, means[k] + reach));
            Columns.addScaled(restGradient, -1, gradients[k], restGradient.length);
        }
        if (model.unit().hasOptOut()) {
            double[] none = new double[width];
            Arrays.fill(none, Double.NaN);
            predictions.add(chance(
                    none, model.outcomes().get(0), 1 - Arrays.stream(means).sum(), reach(restGradient)));
        }
        return predictions;
    }

    /** Carries a probability's reach to the logit scale, and its interval back. */
    private static Prediction chance(double[] point, String outcome, double mean, double reach) {
        double odds = reach == 0 ? 1 : Math.exp(reach / (mean * (1 - mean)));
        return new Prediction(
                point, outcome, mean, mean / (mean + (1 - mean) * odds), mean / (mean + (1 - mean) / odds));
    }

    private double reach(double[] gradient) {
        double error = fit.standardError(gradient);
        return error > 0
                ? error
                        * criticals.computeIfAbsent(
                                fit.references(List.of(gradient)).get(0), own -> new Wald(alpha, own).critical())
                : error;
    }
}
