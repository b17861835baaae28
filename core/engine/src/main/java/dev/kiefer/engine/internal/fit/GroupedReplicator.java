package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.region.Design;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Replicates the experiment of a univariate model. It keeps one row for each support point, and all its arrays, from one experiment to the next. */
final class GroupedReplicator implements SimulatedExperiment.Replicator {
    /** The fit of a generalized linear model may end within 0.01 standard errors, since the step that remains is reliable and is added. */
    private static final double LINEAR_TOLERANCE = 1e-4;

    private final SimulatedExperiment experiment;
    private final int[] counts;
    private final Predictor predictor;
    private final Responses responses;
    private final UnivariateEstimator estimator;
    private final double[] means;
    private double[] meansAreFor = new double[0];

    GroupedReplicator(Univariate univariate, SimulatedExperiment experiment, Map<BitSet, Boolean> verdicts) {
        this.experiment = experiment;
        Design design = experiment.design();
        counts = design.counts();
        means = new double[counts.length];
        predictor = new Predictor(univariate, design.units());
        responses = new Responses(univariate, counts.length, design.total());
        estimator = new UnivariateEstimator(
                univariate,
                predictor,
                responses,
                univariate.isLinear() ? LINEAR_TOLERANCE : SimulatedExperiment.TOLERANCE,
                verdicts);
    }

    @Override
    public Estimate replicate(double[] truth, RandomGenerator random) {
        if (!Arrays.equals(truth, meansAreFor)) {
            setMeans(truth);
        }
        for (int i = 0; i < counts.length; i++) {
            responses.draw(i, counts[i], means[i], random);
        }
        return estimator.fit(Optional.of(truth));
    }

    private void setMeans(double[] truth) {
        double[] predictors = predictor.values(predictor.coordinates(truth));
        for (int i = 0; i < means.length; i++) {
            means[i] = responses.link.mean(predictors[i]);
            if (!(means[i] > responses.lowest
                    && means[i] < responses.highest
                    && predictors[i] > responses.link.lowestPredictor()
                    && predictors[i] < responses.link.highestPredictor())) {
                experiment.requireDefined(experiment.design().unit(i), truth);
            }
        }
        meansAreFor = truth;
    }

    @Override
    public Inference inference(Estimate estimate) {
        return Inference.rough(estimator, estimate);
    }
}
