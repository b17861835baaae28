package dev.kiefer.integration.audit.oracle;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** A function of some variables, with its exact derivative by each. */
record Term(ToDoubleFunction<double[]> value, Slope slope) {
    interface Slope {
        double by(int variable, double[] x);
    }

    static Term variable(int index) {
        return new Term(x -> x[index], (variable, x) -> variable == index ? 1 : 0);
    }

    /** A function that is constant, at least in pieces. */
    static Term flat(ToDoubleFunction<double[]> value) {
        return new Term(value, (variable, x) -> 0);
    }

    double at(double[] x) {
        return value.applyAsDouble(x);
    }

    /** The derivatives by the variables from {@code first} on. */
    double[] gradient(double[] x, int first) {
        double[] gradient = new double[x.length - first];
        Arrays.setAll(gradient, j -> slope.by(first + j, x));
        return gradient;
    }

    Term then(DoubleUnaryOperator function, DoubleUnaryOperator derivative) {
        return new Term(x -> function.applyAsDouble(at(x)), (j, x) -> derivative.applyAsDouble(at(x)) * slope.by(j, x));
    }

    Term negated() {
        return then(a -> -a, a -> -1);
    }

    Term plus(Term other) {
        return new Term(x -> at(x) + other.at(x), (j, x) -> slope.by(j, x) + other.slope.by(j, x));
    }

    Term times(Term other) {
        return new Term(
                x -> at(x) * other.at(x), (j, x) -> slope.by(j, x) * other.at(x) + at(x) * other.slope.by(j, x));
    }

    /** The derivative of aᵇ is aᵇ (b a′/a + b′ log a); at a dose of zero, the parameters have no effect on it. */
    Term power(Term exponent) {
        ToDoubleFunction<double[]> power = x -> {
            double b = exponent.at(x);
            double a = at(x);
            return b == 2 ? a * a : Math.pow(a, b);
        };
        return new Term(power, (j, x) -> {
            double a = at(x);
            return a == 0
                    ? 0
                    : power.applyAsDouble(x)
                            * (exponent.at(x) * slope.by(j, x) / a + exponent.slope.by(j, x) * Math.log(Math.abs(a)));
        });
    }
}
