package dev.kiefer.cli.output;

import dev.kiefer.engine.SimulationResult;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A simulation in words, as JSON and as a table. */
public final class SimulationOutput {
    private static final List<String> FIELDS = List.of(
            "truth", "power", "powerError", "bias", "biasError", "coverage", "coverageError", "rootMeanSquaredError");

    private SimulationOutput() {}

    public static Summary summary(SimulationResult result) {
        boolean isFixed = result.study().first().prior().isFixed();
        List<List<String>> rows = result.terms().stream()
                .map(term -> List.of(
                        term.name(),
                        Numbers.significant(term.truth(), 4),
                        share(term.power()),
                        Numbers.significant(term.bias().value(), 3) + " ("
                                + Numbers.significant(term.bias().error(), 2) + ")",
                        Numbers.significant(term.rootMeanSquaredError(), 3),
                        share(term.coverage())))
                .toList();
        String separation = result.separation().value() == 0
                ? "No experiment gave separated data."
                : "Chance of separated data: " + share(result.separation())
                        + ". Those experiments were fitted by Firth's method, and are counted in the table.";
        return new Summary(
                List.of(Prose.count(result.simulations(), "simulated experiment") + " of "
                        + Prose.count(result.runs(), "run")
                        + (isFixed ? "." : ", each with its true parameters drawn from the prior.")),
                List.of("term", isFixed ? "true value" : "prior mean", "power", "bias", "typical error", "coverage"),
                rows,
                List.of(
                        "Power is how often the " + result.test() + " at the " + Summary.level(result.alpha())
                                + " level found the term. Coverage is how often the "
                                + Summary.level(1 - result.alpha())
                                + " interval held the true value. In brackets are the simulation's own standard errors.",
                        separation,
                        "Fits that did not converge: " + result.failures() + "."));
    }

    /** A share as a percentage, with its Monte Carlo error. */
    static String share(SimulationResult.Measure measure) {
        return Double.isNaN(measure.value())
                ? "-"
                : Numbers.percent(measure.value()) + " (" + Numbers.fixed(100 * measure.error(), 1) + ")";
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
                .put("version", Version.current());
    }

    public static Sheet sheet(SimulationResult result) {
        return new Sheet(
                Stream.concat(Stream.of("term"), FIELDS.stream()).toList(),
                result.terms().stream()
                        .map(term -> Stream.<Object>concat(Stream.of(term.name()), numbers(term).stream())
                                .toList())
                        .toList());
    }
}
