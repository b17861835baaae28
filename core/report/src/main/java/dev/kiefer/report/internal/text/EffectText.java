package dev.kiefer.report.internal.text;

import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.Alternative;
import dev.kiefer.engine.SimulationResult;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words that simulations and sizes have for what an experiment is to find. */
public final class EffectText {
    private EffectText() {}

    /** What a test is for, in words that continue "the power", such as "to find heat". */
    public static String aim(SimulationResult.Effect effect) {
        if (effect instanceof SimulationResult.Term term) {
            String value = amount(term.against(), 6, term);
            return switch (term.alternative()) {
                case GREATER -> "to show that " + term.name() + " is above " + value;
                case LESS -> "to show that " + term.name() + " is below " + value;
                case TWO_SIDED ->
                    isPlain(term) && term.kind() == SimulationResult.Kind.PARAMETER
                            ? "to find " + term.name()
                            : "to show that " + term.name() + " differs from " + value;
            };
        }
        return switch (effect.kind()) {
            case OVERALL -> "to show that the factors have any effect";
            case FACTOR -> "to find any effect of " + effect.kind().label(effect.name());
            default -> "to find an effect of " + effect.name();
        };
    }

    /** Whether its test is the usual one: two-sided, and against zero. */
    static boolean isPlain(SimulationResult.Term term) {
        return term.against() == 0 && term.alternative() == Alternative.TWO_SIDED;
    }

    /** What its test looks for, such as "above 1". */
    static String alternative(SimulationResult.Term term) {
        String side = switch (term.alternative()) {
            case GREATER -> "above ";
            case LESS -> "below ";
            case TWO_SIDED -> "not ";
        };
        return side + Numbers.significant(term.against(), 6);
    }

    /** Its name, with any units. */
    public static String label(SimulationResult.Effect effect) {
        return effect.name() + units(effect).map(units -> " (" + units + ")").orElse("");
    }

    /** A number in the units of an effect. */
    static String amount(double value, int digits, SimulationResult.Effect effect) {
        return Numbers.significant(value, digits)
                + units(effect).map(units -> " " + units).orElse("");
    }

    private static Optional<String> units(SimulationResult.Effect effect) {
        return effect instanceof SimulationResult.Term term ? term.units() : Optional.empty();
    }

    /** A share as a percentage, with its Monte Carlo error. */
    static String share(SimulationResult.Measure measure) {
        return Double.isNaN(measure.value())
                ? "-"
                : Numbers.percent(measure.value()) + " (" + Numbers.fixed(100 * measure.error(), 1) + ")";
    }

    /** A number with its Monte Carlo error, if that is known. */
    static String number(SimulationResult.Measure measure) {
        if (Double.isNaN(measure.value())) {
            return "-";
        }
        return Numbers.significant(measure.value(), 3)
                + (Double.isFinite(measure.error()) ? " (" + Numbers.significant(measure.error(), 2) + ")" : "");
    }

    /** The median width, as a cell of a table. */
    static String width(SimulationResult.Effect effect) {
        return effect.widths()
                .map(widths -> Double.isFinite(widths.median().value()) ? number(widths.median()) : "open")
                .orElse("-");
    }

    /** The tests of some effects, in words that continue "with". */
    static String tests(Stream<? extends SimulationResult.Effect> effects) {
        return effects.map(effect -> "the " + effect.test()).distinct().collect(Collectors.joining(" or "));
    }

    /** The sentence on those who are lost, if any are. */
    static Optional<String> dropout(SimulationResult result) {
        if (result.dropout() == 0) {
            return Optional.empty();
        }
        UnitShape unit = result.study().unit();
        String noun = result.respondents().isPresent() ? "respondent" : "run";
        String lost =
                result.respondents().isPresent() || unit.runsPerUnit() == 1 ? "" : " of whole " + unit.name() + "s";
        return Optional.of("With " + Summary.level(result.dropout()) + lost
                + " lost at random, about " + Math.round(result.expectedToComplete()) + " of the "
                + Prose.count(result.enrolled(), noun) + " enrolled are expected to complete.");
    }

    /** The sentence on a dispersion that nobody chose, if there is one. */
    static Optional<String> dispersion(SimulationResult result) {
        return byModel(result).stream()
                .flatMapToDouble(own -> own.assumedDispersion().stream())
                .mapToObj(dispersion -> "The family's dispersion is not stated, and was taken to be "
                        + Numbers.significant(dispersion, 6) + ". Every figure depends on it.")
                .findFirst();
    }

    /** A result for each model, even if there is only one. */
    public static List<SimulationResult> byModel(SimulationResult result) {
        return result.models().isEmpty() ? List.of(result) : result.models();
    }
}
