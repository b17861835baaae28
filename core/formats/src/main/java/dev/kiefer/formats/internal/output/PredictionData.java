package dev.kiefer.formats.internal.output;

import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.Prediction;
import dev.kiefer.engine.PredictionResult;
import dev.kiefer.engine.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Predictions as JSON and as a table. */
public final class PredictionData {

    private PredictionData() {}

    public static Json json(PredictionResult result) {
        Json json = Json.result().put("predictions", predictions(result));
        result.best().ifPresent(extreme -> json.put("best", extreme.name().toLowerCase(Locale.ROOT)));
        if (!result.models().isEmpty()) {
            json.put(
                    "models",
                    result.models().stream()
                            .map(own -> Json.object().put("name", name(own)).put("predictions", predictions(own)))
                            .toList());
        }
        FitResult fit = result.fit();
        return json.put("alpha", fit.alpha())
                .put("model", fit.model().description())
                .put("warnings", result.warnings())
                .put("plugins", fit.study().plugins())
                .put("version", Kiefer.version());
    }

    private static List<Json> predictions(PredictionResult result) {
        Study study = result.fit().study();
        return result.predictions().stream()
                .map(prediction -> {
                    Json json = Json.object()
                            .put(
                                    "point",
                                    prediction.isOptOut()
                                            ? Json.object()
                                            : DesignJson.points(study, prediction.point())
                                                    .get(0));
                    if (hasOutcomes(result)) {
                        json.put("outcome", prediction.outcome());
                    }
                    return json.put("mean", prediction.mean())
                            .put("lower", prediction.lower())
                            .put("upper", prediction.upper());
                })
                .toList();
    }

    /** With several models, it has the rows of each in turn. */
    public static Sheet sheet(PredictionResult result) {
        Study study = result.fit().study();
        List<Factor> factors = study.region().factors();
        boolean hasModels = !result.models().isEmpty();
        List<PredictionResult> all = hasModels ? result.models() : List.of(result);
        boolean hasOutcomes = all.stream().anyMatch(PredictionData::hasOutcomes);
        UnaryOperator<String> heading = DesignTables.of(study)::heading;
        List<String> columns = new ArrayList<>(hasModels ? List.of(heading.apply("model")) : List.of());
        columns.addAll(study.region().names());
        Stream.of("outcome", "mean", "lower", "upper")
                .skip(hasOutcomes ? 0 : 1)
                .map(heading)
                .forEach(columns::add);
        List<List<Object>> rows = new ArrayList<>();
        for (PredictionResult own : all) {
            for (Prediction prediction : own.predictions()) {
                List<Object> row = new ArrayList<>(hasModels ? List.of(name(own)) : List.of());
                for (int j = 0; j < factors.size(); j++) {
                    double value = prediction.point()[j];
                    row.add(
                            prediction.isOptOut()
                                    ? ""
                                    : factors.get(j).isCategorical()
                                            ? factors.get(j).describe(value)
                                            : value);
                }
                if (hasOutcomes) {
                    row.add(prediction.outcome());
                }
                row.addAll(List.of(prediction.mean(), prediction.lower(), prediction.upper()));
                rows.add(row);
            }
        }
        return new Sheet(columns, rows);
    }

    private static boolean hasOutcomes(PredictionResult result) {
        return result.fit().model().predictive().outcomes().size() > 1;
    }

    private static String name(PredictionResult result) {
        return result.fit().study().first().name();
    }
}
