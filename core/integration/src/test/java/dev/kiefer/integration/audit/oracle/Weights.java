package dev.kiefer.integration.audit.oracle;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Improves the weights of a design by BFGS. With wᵢ = vᵢ², the maximum of Φ(w) − Σ wᵢ is free, and has Σ wᵢ = 1. */
final class Weights {
    private record Trial(Design design, double value, Supplier<double[]> gradient) {}

    private Weights() {}

    static Design improve(Objective objective, Design start, double softness) {
        double[] roots = start.weights().stream().mapToDouble(Math::sqrt).toArray();
        Trial trial = evaluate(objective, start, roots, softness);
        double[] gradient = trial.gradient.get();
        double[][] inverse = new double[roots.length][];
        Arrays.setAll(inverse, i -> Vectors.with(new double[inverse.length], i, 0.25));
        for (int iteration = 0; iteration < 40 + roots.length; iteration++) {
            double[] step = product(inverse, gradient);
            if (!(Vectors.dot(step, gradient) > 1e-15)) {
                break;
            }
            Trial next = evaluate(objective, start, Vectors.plus(roots, 1, step), softness);
            for (int cut = 0; cut < 20 && !(next.value > trial.value + 1e-4 * Vectors.dot(step, gradient)); cut++) {
                step = Vectors.times(0.3, step);
                next = evaluate(objective, start, Vectors.plus(roots, 1, step), softness);
            }
            if (!(next.value > trial.value)) {
                break;
            }
            double[] nextGradient = next.gradient.get();
            update(inverse, step, Vectors.plus(gradient, -1, nextGradient));
            roots = Vectors.plus(roots, 1, step);
            trial = next;
            gradient = nextGradient;
        }
        return trial.design;
    }

    private static Trial evaluate(Objective objective, Design start, double[] roots, double softness) {
        double total = Vectors.dot(roots, roots);
        Design design = new Design(
                start.units(),
                Arrays.stream(roots).mapToObj(root -> root * root / total).toList());
        Objective.Tangent tangent = objective.at(design, softness);
        return new Trial(
                design,
                tangent.log() + Math.log(total) - total,
                () -> IntStream.range(0, roots.length)
                        .mapToDouble(i -> 2
                                * roots[i]
                                * (tangent.sensitivity()
                                                        .applyAsDouble(
                                                                design.units().get(i))
                                                / total
                                        - 1))
                        .toArray());
    }

    /** H ← H + (1 + y′Hy/s′y) s s′/s′y − (Hy s′ + s y′H)/s′y, where the curvature s′y is positive. */
    private static void update(double[][] inverse, double[] s, double[] y) {
        double curvature = Vectors.dot(s, y);
        double[] hy = product(inverse, y);
        double scale = 1 + Vectors.dot(y, hy) / curvature;
        for (int i = 0; i < s.length && curvature > 0; i++) {
            for (int j = 0; j < s.length; j++) {
                inverse[i][j] += (scale * s[i] * s[j] - hy[i] * s[j] - s[i] * hy[j]) / curvature;
            }
        }
    }

    private static double[] product(double[][] matrix, double[] vector) {
        return Arrays.stream(matrix)
                .mapToDouble(row -> Vectors.dot(row, vector))
                .toArray();
    }
}
