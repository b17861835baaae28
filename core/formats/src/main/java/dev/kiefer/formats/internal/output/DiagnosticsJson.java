package dev.kiefer.formats.internal.output;

import dev.kiefer.engine.Diagnostics;
import dev.kiefer.engine.Precision;
import dev.kiefer.engine.Study;
import java.util.List;
import java.util.stream.IntStream;

/** A design's diagnostics and the precision of its targets as JSON. Add to these fields freely, and change none. */
final class DiagnosticsJson {
    /** The fraction-of-region curve is given at every twentieth of the region. */
    private static final int SHARES = 20;

    private DiagnosticsJson() {}

    /** Adds the field {@code targets} for one model, if it has any. */
    static Json putTargets(Json json, Study study, int model, List<Precision> precisions) {
        int each = precisions.size() / study.models().size();
        Json targets = Json.object();
        for (Precision precision : precisions.subList(model * each, (model + 1) * each)) {
            Json target = target(precision).put("runs", precision.runs());
            precision.inSurvey().ifPresent(survey -> target.put("survey", target(survey)));
            targets.put(precision.target().name(), target);
        }
        return each == 0 ? json : json.put("targets", targets);
    }

    private static Json target(Precision precision) {
        Json json = Json.object()
                .put("value", precision.value())
                .put("standardError", precision.standardError())
                .put("margin", precision.margin());
        if (!precision.model().prior().isFixed()) {
            json.put("marginPercentile5", precision.margin(0.05))
                    .put("marginPercentile95", precision.margin(0.95))
                    .put("shareUndefined", precision.shareUndefined());
        }
        precision.degreesOfFreedom().ifPresent(degrees -> json.put("degreesOfFreedom", degrees));
        precision.respondents().ifPresent(respondents -> json.put("respondents", respondents));
        return json;
    }

    static Json of(Diagnostics diagnostics) {
        Json json = Json.object().put("alpha", diagnostics.alpha());
        diagnostics.respondents().ifPresent(respondents -> json.put("respondents", respondents));
        Json parameters = Json.object();
        for (Diagnostics.Parameter parameter : diagnostics.parameters()) {
            Json own = Json.object().put("standardError", parameter.standardError());
            parameter.power().ifPresent(power -> own.put("power", power));
            parameter.detectable().ifPresent(effect -> own.put("detectable", effect));
            parameters.put(parameter.name(), own);
        }
        Json tests = Json.object();
        diagnostics
                .tests()
                .forEach(test -> tests.put(
                        test.term(),
                        Json.object()
                                .put("degreesOfFreedom", test.degreesOfFreedom())
                                .put("power", test.power())));
        Json aliases = Json.object();
        diagnostics
                .aliases()
                .forEach(alias -> aliases.put(
                        alias.term(),
                        Json.object()
                                .put("separable", alias.isSeparable())
                                .put("bias", alias.bias())
                                .put("correlation", alias.correlation())));
        json.put("parameters", parameters)
                .put("tests", tests)
                .put("correlations", List.of(diagnostics.correlations()))
                .put("aliases", aliases);
        diagnostics.predictions().ifPresent(predictions -> json.put("predictions", predictions(predictions)));
        return json.put("notes", diagnostics.notes());
    }

    private static Json predictions(Diagnostics.Predictions predictions) {
        List<Double> shares = IntStream.rangeClosed(0, SHARES)
                .mapToObj(k -> (double) k / SHARES)
                .toList();
        return Json.object()
                .put("share", shares)
                .put(
                        "standardError",
                        shares.stream().map(predictions::standardError).toList())
                .put("margin", shares.stream().map(predictions::margin).toList());
    }
}
