package dev.kiefer.formats.internal.output;

import dev.kiefer.engine.SizeResult;

/** The size of an experiment as JSON. */
public final class SizeData {
    private SizeData() {}

    /** The design's own JSON, so that a saved result can be simulated or assessed, with the power. */
    public static Json json(SizeResult result) {
        Json json = DesignJson.of(result.design())
                .put("runs", result.runs())
                .put("power", result.power().value())
                .put("powerError", result.power().error())
                .put("term", result.term())
                .put("targetPower", result.target())
                .put("stoppedEarly", result.stoppedEarly())
                .put(
                        "tried",
                        result.tried().stream().map(step -> step(result, step)).toList())
                .put("simulation", SimulationData.addTo(Json.object(), result.simulation()));
        result.level().ifPresent(level -> json.put("level", level.value()).put("levelError", level.error()));
        result.respondents().ifPresent(respondents -> json.put("respondents", respondents));
        return json;
    }

    private static Json step(SizeResult result, SizeResult.Step step) {
        Json json = Json.object()
                .put("runs", step.runs())
                .put("power", step.power().value())
                .put("powerError", step.power().error());
        return result.respondents().isPresent() ? json.put("respondents", result.sizeOf(step)) : json;
    }
}
