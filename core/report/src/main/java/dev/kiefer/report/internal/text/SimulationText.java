package dev.kiefer.report.internal.text;

import dev.kiefer.engine.SimulationResult;
import java.util.List;

/** A simulation in words. */
public final class SimulationText {
    private SimulationText() {}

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
                        + size(result)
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

    private static String size(SimulationResult result) {
        return result.respondents().isPresent()
                ? Prose.count(result.respondents().getAsInt(), "respondent") + " and "
                        + Prose.count(result.runs(), "choice")
                : Prose.count(result.runs(), "run");
    }

    /** A share as a percentage, with its Monte Carlo error. */
    static String share(SimulationResult.Measure measure) {
        return Double.isNaN(measure.value())
                ? "-"
                : Numbers.percent(measure.value()) + " (" + Numbers.fixed(100 * measure.error(), 1) + ")";
    }
}
