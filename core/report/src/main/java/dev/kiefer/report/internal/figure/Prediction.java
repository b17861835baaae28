package dev.kiefer.report.internal.figure;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.region.Field;
import dev.kiefer.engine.Study;
import java.util.ArrayList;
import java.util.List;

/**
 * One mean that a model predicts for a run.
 *
 * @param label tells it from the study's other predictions; empty if it is the only one
 */
record Prediction(String label, Model model, Prior prior, int outcome) {
    /** Every outcome of every model that has parameters and predicts one run at a time. */
    static List<Prediction> of(Study study) {
        List<Prediction> all = new ArrayList<>();
        for (Study.Member member : study.models()) {
            Model model = member.model().predictive();
            List<String> outcomes = member.hasParameters() && model.unit().size() == 1 ? model.outcomes() : List.of();
            for (int outcome = 0; outcome < outcomes.size(); outcome++) {
                String label = (study.models().size() > 1 ? member.name() + " " : "")
                        + (outcomes.size() > 1 ? outcomes.get(outcome) : "");
                all.add(new Prediction(label.strip(), model, member.prior(), outcome));
            }
        }
        return all;
    }

    /** The prediction at the mean of the prior. */
    Field field() {
        return field(prior.mean());
    }

    Field field(double[] parameters) {
        return (runs, out) -> {
            double[][] all = new double[model.predictions(Model.Response.MEAN)][runs.size()];
            model.predict(runs, parameters, Model.Response.MEAN, all);
            System.arraycopy(all[outcome], 0, out, 0, runs.size());
        };
    }

    boolean isBinary() {
        return model instanceof Univariate single
                && single.family().lowestMean() == 0
                && single.family().highestMean() == 1;
    }

    /** What the predictions are, for an axis or a caption. */
    static String quantity(List<Prediction> predictions) {
        if (predictions.stream().allMatch(Prediction::isBinary)) {
            return "probability of response";
        }
        return predictions.stream().allMatch(one -> one.model().outcomes().size() > 1)
                ? "probability of each outcome"
                : "mean response";
    }

    /** The words of a caption that say at which parameters the predictions were made. */
    static String basis(List<Prediction> predictions) {
        return predictions.stream().allMatch(one -> one.prior().isFixed())
                ? " at the assumed parameters"
                : " at the mean of the prior";
    }
}
