package dev.kiefer.report.internal.text;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.Prediction;
import dev.kiefer.engine.PredictionResult;
import dev.kiefer.engine.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Predictions in words. */
public final class PredictionText {

    private PredictionText() {}

    public static String text(PredictionResult result) {
        return Section.text(List.of(finding(result)), List.of(table(result)));
    }

    /** The one prediction, or the range of several. */
    public static String finding(PredictionResult result) {
        Study study = result.fit().study();
        List<Prediction> predictions = result.predictions();
        Prediction first = predictions.get(0);
        String under = result.models().isEmpty() ? "" : ", under " + ModelsText.name(result.fit()) + ",";
        if (result.best().isPresent()) {
            return "The " + noun(result, first) + under + " is "
                    + (result.best().get() == PredictionResult.Extreme.MAX ? "highest" : "lowest") + " at "
                    + setting(study, first) + ". There it is " + withInterval(result, first) + ".";
        }
        Prediction highest = predictions.stream()
                .filter(each -> !each.isOptOut())
                .max(Comparator.comparingDouble(Prediction::mean))
                .orElseThrow();
        return predictions.size() == 1
                ? "At " + setting(study, first) + " the " + noun(result, first) + under + " is "
                        + withInterval(result, first) + "."
                : "Of these settings, the " + noun(result, highest) + under + " is highest at "
                        + setting(study, highest) + ". There it is " + withInterval(result, highest) + ".";
    }

    private static String noun(PredictionResult result, Prediction prediction) {
        if (hasOutcomes(result)) {
            return "chance of " + prediction.outcome();
        }
        Model model = result.fit().model().predictive();
        if (model.unit().isChoiceSet()) {
            return "chance of being chosen";
        }
        return model instanceof Univariate one && one.family().trials().isPresent()
                ? "predicted probability"
                : "predicted " + prediction.outcome() + " "
                        + model.responseColumns().get(0);
    }

    private static boolean hasOutcomes(PredictionResult result) {
        return result.fit().model().predictive().outcomes().size() > 1;
    }

    private static String withInterval(PredictionResult result, Prediction prediction) {
        Estimate estimate = Estimate.of(prediction);
        return estimate.text(prediction.mean()) + ", and its "
                + Summary.level(1 - result.fit().alpha()) + " interval is " + estimate.interval("");
    }

    private static String setting(Study study, Prediction prediction) {
        List<Factor> factors = study.region().factors();
        return IntStream.range(0, factors.size())
                .mapToObj(j -> Prose.setting(
                        study,
                        factors.get(j),
                        rounded(factors.get(j), prediction.point()[j])))
                .collect(Collectors.joining(", "));
    }

    /** A setting that a search found has more digits than anyone can set: those past the fourth of its range go. */
    private static double rounded(Factor factor, double value) {
        if (!factor.isContinuous() || !factor.isBounded()) {
            return value;
        }
        double[] beside = {value, factor.lower(), factor.upper()};
        return Double.parseDouble(Numbers.column(beside).get(0));
    }

    public static Section table(PredictionResult result) {
        Study study = result.fit().study();
        List<Factor> factors = study.region().factors();
        boolean hasModels = !result.models().isEmpty();
        List<PredictionResult> all = hasModels ? result.models() : List.of(result);
        boolean hasOutcomes = all.stream().anyMatch(PredictionText::hasOutcomes);
        List<String> columns = new ArrayList<>(hasModels ? List.of("model") : List.of());
        factors.forEach(factor -> columns.add(study.label(factor)));
        columns.addAll(
                hasOutcomes
                        ? List.of("outcome", "probability")
                        : List.of(result.predictions().get(0).outcome()));
        columns.addAll(List.of(Summary.level(1 - result.fit().alpha()) + " from", "to"));
        List<List<String>> rows = new ArrayList<>();
        for (PredictionResult own : all) {

            for (Prediction prediction : own.predictions()) {
                List<String> row = new ArrayList<>(hasModels ? List.of(ModelsText.name(own.fit())) : List.of());
                for (int j = 0; j < factors.size(); j++) {
                    double value = prediction.point()[j];
                    row.add(
                            prediction.isOptOut()
                                    ? (j == 0 ? "(opt-out)" : "")
                                    : factors.get(j)
                                            .describe(
                                                    result.best().isPresent()
                                                            ? rounded(factors.get(j), value)
                                                            : value));
                }
                if (hasOutcomes) {
                    row.add(prediction.outcome());
                }
                row.addAll(Estimate.of(prediction).cells());
                rows.add(row);
            }
        }
        return new Section("The predictions", new Summary(List.of(), columns, rows, notes(result)));
    }

    private static List<String> notes(PredictionResult result) {
        UnitShape unit = result.fit().study().unit();
        List<String> notes = new ArrayList<>();
        if (unit.isChoiceSet()) {
            notes.add("Each probability is the share of people who would choose that alternative from its set."
                    + (unit.hasOptOut() ? " The opt-out is to choose none of them." : ""));
        } else {
            notes.add("Each interval is for the mean of many runs" + (unit.isRun() ? "" : " in a typical block")
                    + ". Single runs vary more.");
        }
        if (result.best().isPresent()) {
            notes.add(
                    "A setting that was chosen because it looks best tends to look a little better than it is, so confirm it with a few runs.");
        }
        return notes;
    }
}
