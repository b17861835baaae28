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
record MeanResponse(String label, Model model, Prior prior, int outcome) {
    /** Every outcome of every model that has parameters and predicts one run at a time. */
    static List<MeanResponse> of(Study study) {
        List<MeanResponse> all = new ArrayList<>();
        for (Study.Member member : study.models()) {
            Model model = member.model().predictive();
            List<String> outcomes = member.hasParameters() && model.unit().size() == 1 ? model.outcomes() : List.of();
            for (int outcome = 0; outcome < outcomes.size(); outcome++) {
                String label = (study.models().size() > 1 ? member.name() + " " : "")
                        + (outcomes.size() > 1 ? outcomes.get(outcome) : "");
                all.add(new MeanResponse(label.strip(), model, member.prior(), outcome));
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
    static String quantity(List<MeanResponse> predictions) {
        if (predictions.stream().allMatch(MeanResponse::isBinary)) {
            return "probability of response";
        }
        return predictions.stream().allMatch(one -> one.model().outcomes().size() > 1)
                ? "probability of each outcome"
                : "mean " + response(predictions.get(0).model());
    }

    /** The name that the formula gives the response, if it gives one. */
    static String response(Model model) {
        List<String> columns = model.responseColumns();
        return columns.size() == 1 && !columns.get(0).equals("y") ? columns.get(0) : "response";
    }

    /** The words of a caption that say at which parameters the predictions were made. */
    static String basis(Study study) {
        if (study.models().stream().allMatch(member -> member.prior().isFixed())) {
            return " at the assumed parameters";
        }
        return study.uncertainty().averages() ? " at the mean of the prior" : " at the central parameters";
    }
}
