package dev.kiefer.api.expression;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.region.Factor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The names that an expression may use. A parameter hides a factor of the same name, and a factor hides a constant. */
public final class Scope {
    /** How a model's factors enter its formulas and expressions; {@link #of(Options)} reads it. */
    public static final Option<String> CODING = Option.choice(
                    "coding",
                    "natural keeps each factor's units; centered maps its range to [-1, 1]; effects compares each category with the mean of all",
                    "natural",
                    "centered",
                    "effects",
                    "centered-effects")
            .orElse("natural");

    static final Map<String, Double> BUILT_IN =
            Map.of("pi", Math.PI, "π", Math.PI, "Inf", Double.POSITIVE_INFINITY, "TRUE", 1.0, "FALSE", 0.0);

    private final List<Factor> factors;
    private final Map<String, Double> constants;
    private final List<String> parameters;
    private final boolean centered;
    private final boolean effects;

    private Scope(
            List<Factor> factors,
            Map<String, Double> constants,
            List<String> parameters,
            boolean centered,
            boolean effects) {
        this.factors = factors;
        this.constants = constants;
        this.parameters = parameters;
        this.centered = centered;
        this.effects = effects;
    }

    public static Scope of(List<Factor> factors, Map<String, Double> constants) {
        return new Scope(List.copyOf(factors), new LinkedHashMap<>(constants), List.of(), false, false);
    }

    /** The scope of a model: the problem's factors, in the model's {@link #CODING}, and its constants. */
    public static Scope of(Options given) {
        Scope scope = of(given.region().factors(), given.constants());
        String coding = given.get(CODING);
        return new Scope(
                scope.factors, scope.constants, List.of(), coding.startsWith("centered"), coding.endsWith("effects"));
    }

    public Scope withParameters(List<String> names) {
        return new Scope(factors, constants, List.copyOf(names), centered, effects);
    }

    /** This scope, in which a numeric factor's name stands for its value mapped to [-1, 1]. Points keep their units. */
    Scope centered() {
        return new Scope(factors, constants, parameters, true, effects);
    }

    Scope natural() {
        return new Scope(factors, constants, parameters, false, effects);
    }

    public boolean isCentered() {
        return centered;
    }

    /** Whether the effects of a factor's categories sum to zero, in place of the first being zero. */
    boolean hasEffects() {
        return effects;
    }

    List<Factor> factors() {
        return factors;
    }

    List<String> parameters() {
        return parameters;
    }

    /** The index of the factor that a name stands for, or -1. */
    int factorIndex(String name) {
        for (int j = 0; j < factors.size(); j++) {
            if (factors.get(j).name().equals(name)) {
                return parameters.contains(name) ? -1 : j;
            }
        }
        return -1;
    }

    /** The index of the categorical factor that some syntax names, or -1. */
    int categoricalIndex(Syntax syntax) {
        int index = syntax.kind == Syntax.Kind.NAME ? factorIndex(syntax.text) : -1;
        return index >= 0 && factors.get(index).isCategorical() ? index : -1;
    }

    /** The number that a name stands for. */
    Value resolve(String name, Location where) {
        if (parameters.contains(name)) {
            return Value.input(Operation.PARAMETER, parameters.indexOf(name));
        }
        int index = factorIndex(name);
        if (index >= 0) {
            return numeric(index, where);
        }
        Double constant = constants.getOrDefault(name, BUILT_IN.get(name));
        if (constant == null) {
            throw unknown(name, where);
        }
        return Value.of(constant);
    }

    private Value numeric(int index, Location where) {
        Factor factor = factors.get(index);
        if (factor.isCategorical()) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    where,
                    factor.name() + " has categories, so it is not a number",
                    "Compare it with one, as in " + Deparse.name(factor.name()) + " == \""
                            + factor.categories().get(0) + "\", or give it numeric levels.");
        }
        Value value = Value.input(Operation.FACTOR, index);
        if (!centered) {
            return value;
        }
        if (!factor.isBounded()) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    where,
                    "coding: centered cannot map the infinite range of " + factor.name() + " to [-1, 1]",
                    "Give it a finite range, or remove coding.");
        }
        // (x − lower)/half − 1, which is exactly ±1 at the ends.
        double half = factor.upper() / 2 - factor.lower() / 2;
        if (half == 0 || factor.lower() == -factor.upper()) {
            return half == 0 ? Value.ZERO : value.over(Value.of(half));
        }
        return value.minus(Value.of(factor.lower())).over(Value.of(half)).minus(Value.ONE);
    }

    private InputException unknown(String name, Location where) {
        List<String> known = new ArrayList<>();
        parameters.forEach(parameter -> known.add(Deparse.name(parameter)));
        factors.forEach(factor -> known.add(Deparse.name(factor.name())));
        constants.keySet().forEach(constant -> known.add(Deparse.name(constant)));
        String what = !parameters.isEmpty() ? "name" : factors.isEmpty() ? "constant" : "factor";
        return InputException.unknown(where, what, name, known);
    }
}
