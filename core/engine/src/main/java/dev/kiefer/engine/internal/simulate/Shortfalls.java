package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.api.Workers;
import dev.kiefer.api.numeric.Digits;
import java.util.Locale;
import java.util.OptionalDouble;

/** The refusals of a requirement that no size meets, given the effect that is hardest to find. */
record Shortfalls(Requirement requirement, Scenario scenario, Effect effect) {

    InputException nothingToFind() {
        return scenario.name()
                .in(unreachable(
                        effect.label() + " is " + effect.nullInWords() + ", so its test rejects only by chance",
                        "Give " + effect.label() + " the smallest value that would be worth finding"
                                + (scenario.asked().size() > 1
                                        ? ", or name just the others, each with its own --term."
                                        : ".")));
    }

    /**
     * Theory needs more runs or respondents than the limit.
     *
     * @param units those whose results the limit would give
     */
    InputException inTheory(LargeSample theory, double needed, int limit, double units, String noun) {
        boolean isPower = requirement.width().isEmpty();
        String remedy = "Ask for " + requirement.less()
                + (isPower ? ", look for a larger value of " + effect.label() + "," : ",")
                + " or widen the factors' ranges.";
        if (Double.isFinite(needed)) {
            String atLimit = isPower
                    ? String.format(Locale.ROOT, "of %d %s gives %.3f", limit, noun, theory.chance(units))
                    : "is " + limit;
            return scenario.name()
                    .in(noisy(
                            String.format(
                                    Locale.ROOT,
                                    "it would take about %.3g %s, and the limit %s",
                                    needed,
                                    noun,
                                    atLimit),
                            remedy));
        }
        if (effect instanceof Estimand estimand
                && scenario.truths().vectors().stream()
                        .anyMatch(truth -> Double.isNaN(estimand.number.target().value(truth)))) {
            return scenario.name()
                    .in(unreachable(
                            effect.label() + " has no value at "
                                    + (scenario.member().prior().isFixed()
                                            ? "the stated parameters"
                                            : "too many of the parameters that the prior allows"),
                            "Check the target and the parameters."));
        }
        String reason = isPower
                ? String.format(
                        Locale.ROOT,
                        "%s %s to be %s, so the power never passes %.3f",
                        scenario.member().prior().isFixed() ? "the design leaves" : "the prior allows",
                        effect.label(),
                        effect.nullInWords(),
                        theory.chance(LargeSample.ENDLESS))
                : "no number of " + noun + " estimates " + effect.label() + " so closely";
        return scenario.name().in(unreachable(reason, remedy));
    }

    /** The sizes, the rules or the time ran out. */
    InputException inSimulations(TriedSizes tried, boolean isRuled, Workers workers) {
        if (workers.stopped()) {
            return new InputException(
                    InputException.Kind.LIMIT,
                    Location.NOWHERE,
                    "the time ran out before " + requirement.inWords() + " was confirmed: " + tried.furthest(),
                    "Allow more time, or use fewer simulations.");
        }
        return isRuled
                ? noisy(
                        tried.furthest() + ", and the rules allow no more informative design",
                        "Loosen a rule, such as a budget, or ask for " + requirement.less() + ".")
                : noisy(
                        tried.furthest() + ", and that is the limit on runs",
                        "Ask for " + requirement.less() + ". Simulate a design to see whether its fits fail.");
    }

    /** A refusal because the results are too noisy, which a dispersion that nobody chose may well be the cause of. */
    private InputException noisy(String reason, String remedy) {
        OptionalDouble assumed = scenario.assumedDispersion();
        return assumed.isEmpty()
                ? unreachable(reason, remedy)
                : unreachable(
                        "with the default dispersion of " + Digits.rounded(assumed.getAsDouble(), 6) + ", " + reason,
                        "First give the family the dispersion that you expect, as in family: {type: "
                                + scenario.member()
                                        .source()
                                        .find("family")
                                        .map(Shortfalls::type)
                                        .orElseGet(() -> scenario.member()
                                                .model()
                                                .description()
                                                .getOrDefault("family", "NAME"))
                                + ", dispersion: 0.04}. It is the variance of a normal response, and the squared coefficient of variation of a gamma. "
                                + remedy);
    }

    private static String type(Node family) {
        return (family.isMap() ? family.find("type").orElse(family) : family).toString();
    }

    private InputException unreachable(String reason, String remedy) {
        return new InputException(
                InputException.Kind.UNBOUNDED,
                scenario.member().source().location(),
                requirement.inWords() + " cannot be reached: " + reason,
                remedy);
    }
}
