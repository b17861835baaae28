package dev.kiefer.api.expression;

import dev.kiefer.api.Node;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Arithmetic in factors, parameters and constants, as R writes it. It is NaN where it is undefined. Thread-safe. */
public final class Expression {
    static final double[] NONE = {};

    private final Value value;
    // Compiled on first use. A race only compiles it twice, as a program's fields are final.
    private @Nullable Program program;

    Expression(Value value) {
        this.value = value;
    }

    public static Expression parse(Node text, Scope scope) {
        return new Expression(new Arithmetic(scope, text.location()).value(Parser.parse(text)));
    }

    /** The names that the text mentions, each once and in order, without functions and built-in constants such as pi. */
    public static List<String> names(Node text) {
        Set<String> names = new LinkedHashSet<>();
        Parser.parse(text).collectNames(names);
        names.removeAll(Scope.BUILT_IN.keySet());
        return List.copyOf(names);
    }

    public double evaluate(double[] point, double[] parameters) {
        return isConstant() ? value.number : program().run(point, parameters)[0];
    }

    /** Writes the value at each point. */
    public void evaluate(Batch points, double[] parameters, double[] out) {
        try (Scratch scratch = Scratch.open()) {
            System.arraycopy(program().run(Operation.FACTOR, points, parameters, scratch)[0], 0, out, 0, points.size());
        }
    }

    /** The exact derivative by a factor, in the user's units. */
    public Expression byFactor(int index) {
        return new Expression(new Derivative(Operation.FACTOR, index).of(value));
    }

    /** The exact derivative by a parameter. */
    public Expression byParameter(int index) {
        return new Expression(new Derivative(Operation.PARAMETER, index).of(value));
    }

    public boolean usesFactor(int index) {
        return program().uses(Operation.FACTOR, index);
    }

    public boolean usesParameter(int index) {
        return program().uses(Operation.PARAMETER, index);
    }

    /** Whether it is written as a linear function of the factors with some indices. Slopes cannot tell that, since a step has none. */
    public boolean isLinearIn(IntPredicate factors) {
        return value.isLinearIn(factors);
    }

    /** Whether it is just the factor with this index. */
    public boolean isFactor(int index) {
        return value.operation == Operation.FACTOR && value.number == index;
    }

    /** Whether it uses no factor and no parameter. */
    public boolean isConstant() {
        return value.isConstant();
    }

    Value value() {
        return value;
    }

    private Program program() {
        Program compiled = program;
        if (compiled == null) {
            compiled = new Program(List.of(value));
            program = compiled;
        }
        return compiled;
    }
}
