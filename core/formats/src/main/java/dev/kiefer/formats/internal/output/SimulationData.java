package dev.kiefer.formats.internal.output;

import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.SimulationResult;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A simulation as JSON and as a table. */
public final class SimulationData {
    private static final List<String> FIELDS = List.of(
            "truth", "power", "powerError", "bias", "biasError", "coverage", "coverageError", "rootMeanSquaredError");

    private SimulationData() {}

    public static Json json(SimulationResult result) {
        return addTo(Json.result(), result);
    }

    static Json addTo(Json json, SimulationResult result) {
        result.respondents().ifPresent(respondents -> json.put("respondents", respondents));
        addFigures(json, result).put("alpha", result.alpha()).put("runs", result.runs());
        addDropout(json, result);
        if (!result.models().isEmpty()) {
            json.put(
                    "models",
                    result.models().stream()
                            .map(own -> addFigures(
                                            Json.object()
                                                    .put("name", own.model().name()),
                                            own)
                                    .put("warnings", own.warnings()))
                            .toList());
        }
        return json.put("seed", result.seed())
                .put("stoppedEarly", result.stoppedEarly())
                .put("warnings", result.warnings())
                .put("plugins", result.study().plugins())
                .put("version", Kiefer.version());
    }

    /** Those that depend on the model. */
    private static Json addFigures(Json json, SimulationResult result) {
        json.put("terms", byName(result.terms()))
                .put("targets", byName(result.targets()))
                .put("tests", byName(result.tests()));
        result.overall().ifPresent(overall -> json.put("overall", figures(overall)));
        result.jointPower().ifPresent(joint -> put(json, "jointPower", joint));
        result.assumedDispersion().ifPresent(dispersion -> json.put("assumedDispersion", dispersion));
        return json.put("separationProbability", result.separation().value())
                .put("separationError", result.separation().error())
                .put("simulations", result.simulations())
                .put("failures", result.failures())
                .put("test", result.test());
    }

    static void addDropout(Json json, SimulationResult result) {
        if (result.dropout() > 0) {
            json.put("dropout", result.dropout())
                    .put("enrolled", result.enrolled())
                    .put("expectedToComplete", result.expectedToComplete());
        }
    }

    private static Json byName(List<? extends SimulationResult.Effect> effects) {
        Json json = Json.object();
        effects.forEach(effect -> json.put(effect.name(), figures(effect)));
        return json;
    }

    private static Json figures(SimulationResult.Effect effect) {
        Json json = Json.object();
        if (!(effect instanceof SimulationResult.Term term)) {
            return put(json, "power", effect.power()).put("simulations", effect.simulations());
        }
        List<Double> numbers = numbers(term);
        IntStream.range(0, FIELDS.size()).forEach(k -> json.put(FIELDS.get(k), numbers.get(k)));
        json.put("against", term.against())
                .put("alternative", term.alternative().word());
        term.widths().ifPresent(widths -> addWidths(json, widths));
        return json;
    }

    static Json addWidths(Json json, SimulationResult.Widths widths) {
        return put(json, "medianWidth", widths.median())
                .put("openShare", widths.open())
                .put("intervals", widths.intervals());
    }

    /** A figure, and its error under the same name with "Error" after it. */
    static Json put(Json json, String name, SimulationResult.Measure measure) {
        return json.put(name, measure.value()).put(name + "Error", measure.error());
    }

    /** The first model's parameters, and then any targets, which bring a column of median widths. */
    public static Sheet sheet(SimulationResult result) {
        List<String> columns = new ArrayList<>(List.of("term"));
        columns.addAll(FIELDS);
        columns.add("medianWidth");
        int shown = columns.size() - (result.targets().isEmpty() ? 1 : 0);
        List<List<Object>> rows = new ArrayList<>();
        for (SimulationResult.Term term : Stream.concat(result.terms().stream(), result.targets().stream())
                .toList()) {
            List<Object> row = new ArrayList<>(List.of(term.name()));
            row.addAll(numbers(term));
            row.add(term.widths().map(widths -> widths.median().value()).orElse(Double.NaN));
            rows.add(row.subList(0, shown));
        }
        return new Sheet(columns.subList(0, shown), rows);
    }

    private static List<Double> numbers(SimulationResult.Term term) {
        return List.of(
                term.truth(),
                term.power().value(),
                term.power().error(),
                term.bias().value(),
                term.bias().error(),
                term.coverage().value(),
                term.coverage().error(),
                term.rootMeanSquaredError());
    }
}
