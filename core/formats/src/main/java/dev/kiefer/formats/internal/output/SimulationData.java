package dev.kiefer.formats.internal.output;

import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.SimulationResult;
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
        Json terms = Json.object();
        for (SimulationResult.Term term : result.terms()) {
            Json figures = Json.object();
            IntStream.range(0, FIELDS.size())
                    .forEach(k -> figures.put(FIELDS.get(k), numbers(term).get(k)));
            terms.put(term.name(), figures);
        }
        result.respondents().ifPresent(respondents -> json.put("respondents", respondents));
        return json.put("terms", terms)
                .put("separationProbability", result.separation().value())
                .put("separationError", result.separation().error())
                .put("simulations", result.simulations())
                .put("failures", result.failures())
                .put("test", result.test())
                .put("alpha", result.alpha())
                .put("runs", result.runs())
                .put("seed", result.seed())
                .put("stoppedEarly", result.stoppedEarly())
                .put("warnings", result.warnings())
                .put("plugins", result.study().plugins())
                .put("version", Kiefer.version());
    }

    public static Sheet sheet(SimulationResult result) {
        return new Sheet(
                Stream.concat(Stream.of("term"), FIELDS.stream()).toList(),
                result.terms().stream()
                        .map(term -> Stream.<Object>concat(Stream.of(term.name()), numbers(term).stream())
                                .toList())
                        .toList());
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
