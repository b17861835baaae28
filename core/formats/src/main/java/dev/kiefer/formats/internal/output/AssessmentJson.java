package dev.kiefer.formats.internal.output;

import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.Study;
import java.util.stream.IntStream;

/** An assessment as JSON. Scripts depend on these fields: add to them freely, and change none. */
public final class AssessmentJson {
    private AssessmentJson() {}

    public static Json of(Assessment result) {
        Study study = result.study();
        Json json = Json.result()
                .put("criterion", study.criterionName())
                .put("value", result.design().value())
                .put("efficiency", result.efficiency());
        result.distribution().ifPresent(distribution -> json.put("distribution", distribution(distribution, result)));
        json.put("extraShare", result.extraShare());
        result.extraRuns().ifPresent(runs -> json.put("extraRuns", runs));
        result.regressionEfficiency().ifPresent(efficiency -> json.put("regressionEfficiency", efficiency));
        json.put("parameters", study.first().model().parameters());
        describe(json, study, result.design());
        DesignJson.putRules(json, result.rules());
        json.put(
                "bestAdditions",
                result.additions().stream()
                        .map(peak -> Json.object()
                                .put("points", DesignJson.points(study, peak.unit()))
                                .put(
                                        "sensitivity",
                                        result.sensitivity().isPresent() ? peak.value() : Double.POSITIVE_INFINITY))
                        .toList());
        Json rival = describe(Json.object(), study, result.rival());
        result.certificate().ifPresent(certificate -> rival.put("certificate", DesignJson.certificate(certificate)));
        return json.put("against", rival)
                .put(
                        "designs",
                        result.designs().stream()
                                .map(scored -> entry(result, scored))
                                .toList())
                .put("seed", result.seed())
                .put("stoppedEarly", result.stoppedEarly())
                .put("findings", DesignJson.findings(result.findings()))
                .put("warnings", result.warnings())
                .put("plugins", study.plugins())
                .put("version", Kiefer.version());
    }

    private static Json entry(Assessment result, Assessment.Scored scored) {
        Json json = Json.object().put("name", scored.plan().name()).put("efficiency", scored.efficiency());
        scored.distribution().ifPresent(distribution -> json.put("distribution", distribution(distribution, result)));
        DesignJson.putRules(describe(json, result.study(), scored), scored.rules());
        return json.put("findings", DesignJson.findings(scored.findings()));
    }

    private static Json describe(Json json, Study study, Assessment.Scored scored) {
        json.put("name", scored.plan().name()).put("value", scored.value());
        scored.valueError().ifPresent(error -> json.put("valueError", error));
        json.put("design", DesignJson.units(study, scored.design()))
                .put("runs", scored.runs())
                .put("standardErrors", scored.standardErrors())
                .put("inestimable", scored.inestimable());
        underModel(json, study, scored, 0);
        return study.models().size() == 1
                ? json
                : json.put(
                        "models",
                        IntStream.range(0, study.models().size())
                                .mapToObj(k -> underModel(
                                        Json.object()
                                                .put(
                                                        "name",
                                                        study.models().get(k).name()),
                                        study,
                                        scored,
                                        k))
                                .toList());
    }

    private static Json underModel(Json json, Study study, Assessment.Scored scored, int model) {
        return DiagnosticsJson.putTargets(json, study, model, scored.targets())
                .put("diagnostics", DiagnosticsJson.of(scored.diagnostics().get(model)));
    }

    private static Json distribution(Assessment.Distribution distribution, Assessment result) {
        return Json.object()
                .put("min", distribution.min())
                .put("median", distribution.median())
                .put("max", distribution.max())
                .put("shareAboveOne", distribution.shareAboveOne())
                .put("percentile5", distribution.quantile(0.05))
                .put("percentile95", distribution.quantile(0.95))
                .put("draws", distribution.draws())
                .put(
                        "against",
                        distribution.isAgainstLocalOptima()
                                ? "local optima"
                                : result.rival().plan().name());
    }
}
