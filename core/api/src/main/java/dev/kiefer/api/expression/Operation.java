package dev.kiefer.api.expression;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Exponential;

/** The steps that expressions are made of, each for one number and for a column. Unary ones ignore their second operand. */
enum Operation {
    CONSTANT,
    FACTOR,
    PARAMETER,
    ADD,
    SUBTRACT,
    MULTIPLY,
    /** A product in which zero wins over an infinite or undefined number, so that derivatives take their limits. */
    GATE,
    DIVIDE,
    POWER,
    MIN,
    MAX,
    BELOW,
    AT_MOST,
    EQUAL,
    /** Equality of two whole numbers, without a branch. */
    SAME_CATEGORY,
    LOG,
    LOG10,
    LOG1P,
    EXP,
    EXPM1,
    SQRT,
    ABS,
    SIGN,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    SINH,
    COSH,
    TANH,
    PNORM,
    QNORM;

    double apply(double a, double b) {
        return switch (this) {
            case CONSTANT, FACTOR, PARAMETER -> a;
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case GATE -> a == 0 || b == 0 ? 0 : a * b;
            case DIVIDE -> a / b;
            case POWER -> a == 1 ? 1 : Math.pow(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case BELOW -> truth(a < b, a, b);
            case AT_MOST -> truth(a <= b, a, b);
            case EQUAL -> truth(a == b, a, b);
            case SAME_CATEGORY -> Math.max(0, 1 - Math.abs(a - b));
            case LOG -> Math.log(a);
            case LOG10 -> Math.log10(a);
            case LOG1P -> Math.log1p(a);
            case EXP -> Math.exp(a);
            case EXPM1 -> Math.expm1(a);
            case SQRT -> Math.sqrt(a);
            case ABS -> Math.abs(a);
            case SIGN -> Math.signum(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case ATAN -> Math.atan(a);
            case SINH -> Math.sinh(a);
            case COSH -> Math.cosh(a);
            case TANH -> Math.tanh(a);
            case PNORM -> StandardNormal.probability(a);
            case QNORM -> StandardNormal.quantile(a);
        };
    }

    private static double truth(boolean holds, double a, double b) {
        return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
    }

    /** The common steps have loops of their own, which the JIT turns into vector instructions. */
    void apply(double[] a, double[] b, double[] out, int n) {
        switch (this) {
            case ADD -> add(a, b, out, n);
            case SUBTRACT -> subtract(a, b, out, n);
            case MULTIPLY -> Columns.multiply(out, a, b, n);
            case GATE -> gate(a, b, out, n);
            case DIVIDE -> divide(a, b, out, n);
            case SAME_CATEGORY -> sameCategory(a, b, out, n);
            case SQRT -> sqrt(a, out, n);
            case EXP -> Exponential.fill(out, a, n);
            default -> {
                for (int i = 0; i < n; i++) {
                    out[i] = apply(a[i], b[i]);
                }
            }
        }
    }

    private static void add(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] + b[i];
        }
    }

    private static void subtract(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] - b[i];
        }
    }

    private static void gate(double[] a, double[] b, double[] out, int n) {
        Columns.multiply(out, a, b, n);
        for (int i = 0; i < n; i++) {
            if (Double.isNaN(out[i])) {
                out[i] = GATE.apply(a[i], b[i]);
            }
        }
    }

    private static void divide(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] / b[i];
        }
    }

    private static void sameCategory(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.max(0, 1 - Math.abs(a[i] - b[i]));
        }
    }

    private static void sqrt(double[] a, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.sqrt(a[i]);
        }
    }
}
