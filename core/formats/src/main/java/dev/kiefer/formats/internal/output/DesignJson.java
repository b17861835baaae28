package dev.kiefer.formats.internal.output;

import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.Certificate;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.RuleStatus;
import dev.kiefer.engine.Study;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** A design result as JSON. Scripts depend on these fields: add to them freely, and change none. */
public final class DesignJson {
    private DesignJson() {}

    public static Json of(DesignResult result) {
        Study study = result.study();
        Json json = Json.result().put("criterion", study.criterionName()).put("value", result.value());
        result.valueError().ifPresent(error -> json.put("valueError", error));
        json.put("parameters", study.first().model().parameters())
                .put("design", units(study, result.design()))
                .put("certificate", certificate(result.certificate()))
                .put("seed", result.seed());
        study.runs().ifPresent(runs -> json.put("runs", runs));
        DiagnosticsJson.putTargets(json, study, 0, result.targets());
        putRules(json, result.rules());
        if (study.models().size() == 1) {
            json.put("model", model(study.first()));
        } else {
            json.put(
                    "models",
                    IntStream.range(0, study.models().size())
                            .mapToObj(k -> DiagnosticsJson.putTargets(
                                    listed(study.models().get(k)), study, k, result.targets()))
                            .toList());
        }
        return json.put("uncertainty", study.uncertaintyName())
                .put("algorithm", result.algorithm())
                .put("stoppedEarly", result.stoppedEarly())
                .put("findings", findings(result.findings()))
                .put("warnings", result.warnings())
                .put("plugins", result.plugins())
                .put("version", Kiefer.version());
    }

    /** The {@code design} field: each unit's points and weight, and its count if the design is exact. */
    public static List<Json> units(Study study, Design design) {
        int[] counts = design.isExact() ? design.counts() : new int[0];
        List<Json> units = new ArrayList<>();
        for (int index = 0; index < design.size(); index++) {
            Json unit = Json.object()
                    .put("points", points(study, design.unit(index)))
                    .put("weight", design.weight(index));
            units.add(design.isExact() ? unit.put("count", counts[index]) : unit);
        }
        return units;
    }

    /** The points of one unit, each as the factors' names with their values. */
    public static List<Json> points(Study study, double[] unit) {
        List<Factor> factors = study.region().factors();
        List<Json> points = new ArrayList<>();
        for (double[] run : study.region().points(unit)) {
            Json point = Json.object();
            for (int j = 0; j < factors.size(); j++) {
                Factor factor = factors.get(j);
                double value = run[j];
                point.put(factor.name(), factor.isCategorical() ? factor.describe(value) : value);
            }
            points.add(point);
        }
        return points;
    }

    public static Json certificate(Certificate certificate) {
        return Json.object()
                .put("efficiencyAtLeast", certificate.efficiencyAtLeast())
                .put("basis", certificate.basis().name().toLowerCase(Locale.ROOT));
    }

    /** Adds the field {@code rules}, if there are any. */
    public static void putRules(Json json, List<RuleStatus> rules) {
        if (!rules.isEmpty()) {
            json.put("rules", rules.stream().map(DesignJson::rule).toList());
        }
    }

    private static Json rule(RuleStatus status) {
        Json json = Json.object()
                .put("rule", status.rule())
                .put("limit", status.name())
                .put("holds", status.holds());
        status.total().ifPresent(total -> json.put("total", total));
        status.bound().ifPresent(bound -> json.put("bound", bound));
        status.price().ifPresent(price -> json.put("binds", status.binds()).put("price", price));
        return json;
    }

    /** Each finding under its key. A key that comes again, as with several models, gets a number. */
    public static Json findings(List<Finding> findings) {
        Json json = Json.object();
        Map<String, Integer> seen = new HashMap<>();
        for (Finding finding : findings) {
            int times = seen.merge(finding.key(), 1, Integer::sum);
            json.put(times == 1 ? finding.key() : finding.key() + times, finding.values());
        }
        return json;
    }

    private static Json listed(Study.Member member) {
        return model(member)
                .put("name", member.name())
                .put("weight", member.weight())
                .put("parameters", member.model().parameters());
    }

    private static Json model(Study.Member member) {
        Json json = Json.object();
        member.model().description().forEach(json::put);
        return json;
    }
}
