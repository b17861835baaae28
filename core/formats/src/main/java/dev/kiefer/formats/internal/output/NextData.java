package dev.kiefer.formats.internal.output;

import dev.kiefer.engine.NextResult;
import java.util.Locale;

/** The next runs as JSON: their design, and what is known so far. */
public final class NextData {
    private NextData() {}

    public static Json json(NextResult result) {
        Json coefficients = Json.object();
        result.coefficients().forEach(coefficient -> coefficients.put(coefficient.name(), FitData.json(coefficient)));
        Json json = DesignJson.of(result.design())
                .put("chosenFor", result.source().name().toLowerCase(Locale.ROOT))
                .put("rows", result.runsMade())
                .put("oneOutcomeOnly", result.oneOutcomeOnly())
                .put("coefficients", coefficients)
                .put("alpha", result.alpha());
        result.target()
                .ifPresent(target -> json.put(
                        "target",
                        Json.object()
                                .put("standardErrorNow", target.standardErrorNow())
                                .put("standardErrorAfter", target.standardErrorAfter())));
        result.posterior()
                .ifPresent(draws -> json.put(
                        "posterior",
                        Json.object()
                                .put("draws", draws.count())
                                .put("effectiveDraws", draws.effective())
                                .put("refreshes", draws.refreshes())));
        return json;
    }
}
