package dev.kiefer.formats.internal.output;

import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.SizeResult;
import dev.kiefer.engine.Study;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The size of an experiment as JSON. */
public final class SizeData {
    private SizeData() {}

    /** The design's own JSON, so that a saved result can be simulated or assessed, with the power or the width. */
    public static Json json(SizeResult result) {
        Json json = DesignJson.of(result.design()).put("runs", result.runs());
        List<SizeResult.Case> first = casesOf(result, result.cases().get(0).model());
        addReached(json, result, first.stream().map(SizeResult.Case::effect)).put("term", result.term());
        result.width()
                .ifPresentOrElse(
                        width -> json.put("targetWidth", width), () -> json.put("targetPower", result.target()));
        json.put("stoppedEarly", result.stoppedEarly())
                .put(
                        "tried",
                        IntStream.range(0, result.tried().size())
                                .mapToObj(index -> step(result, first, index))
                                .toList())
                .put("simulation", SimulationData.addTo(Json.object(), result.simulation()));
        result.level().ifPresent(level -> SimulationData.put(json, "level", level));
        result.respondents().ifPresent(respondents -> json.put("respondents", respondents));
        SimulationData.addDropout(json, result.simulation());
        addCases(json, result, result.simulation());
        json.put("decidedBy", decidedBy(result));
        for (SimulationResult own : result.simulation().models()) {
            Json model = json.item("models", own.study().models().indexOf(own.model()))
                    .put("name", own.model().name());
            if (!own.asked().isEmpty()) {
                addCases(addReached(model, result, own.asked().stream()), result, own);
            }
        }
        return json;
    }

    private static Json decidedBy(SizeResult result) {
        SizeResult.Case deciding = result.deciding();
        return addReached(
                Json.object()
                        .put("model", deciding.model().name())
                        .put("term", deciding.effect().name()),
                result,
                Stream.of(deciding.effect()));
    }

    private static void addCases(Json json, SizeResult result, SimulationResult simulation) {
        Json cases = Json.object();
        for (SizeResult.Case each : casesOf(result, simulation.model())) {
            Json figures = addReached(Json.object(), result, Stream.of(each.effect()));
            each.level().ifPresent(level -> SimulationData.put(figures, "level", level));
            cases.put(each.effect().name(), figures);
        }
        json.put("asked", cases);
        simulation
                .jointPower()
                .filter(joint -> result.width().isEmpty())
                .ifPresent(joint -> SimulationData.put(json, "jointPower", joint));
    }

    private static Json step(SizeResult result, List<SizeResult.Case> cases, int index) {
        SizeResult.Step step = result.tried().get(index);
        Json json = addReached(
                Json.object().put("runs", step.runs()),
                result,
                cases.stream().map(each -> each.tried().get(index)));
        return result.respondents().isPresent() ? json.put("respondents", result.sizeOf(step)) : json;
    }

    /** Adds the least power of some effects, or their greatest width if that is what was asked for. */
    private static Json addReached(Json json, SizeResult result, Stream<SimulationResult.Effect> effects) {
        if (result.width().isEmpty()) {
            return SimulationData.put(
                    json,
                    "power",
                    effects.map(SimulationResult.Effect::power)
                            .min(Comparator.comparingDouble(SimulationResult.Measure::value))
                            .orElseThrow());
        }
        return SimulationData.addWidths(
                json,
                effects.flatMap(effect -> effect.widths().stream())
                        .max(Comparator.comparingDouble(
                                widths -> widths.median().value()))
                        .orElseThrow());
    }

    private static List<SizeResult.Case> casesOf(SizeResult result, Study.Member model) {
        return result.cases().stream()
                .filter(each -> each.model().equals(model))
                .toList();
    }
}
