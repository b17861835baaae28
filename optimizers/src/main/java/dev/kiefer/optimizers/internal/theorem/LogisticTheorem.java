package dev.kiefer.optimizers.internal.theorem;

import dev.kiefer.api.numeric.Digits;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Space;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Theorem 1 (Yang, Zhang and Huang, 2011). For the logistic model, put every factor but one at the ends of its range,
 * and set the last so that η = ±η*. That is optimal if the last factor is unbounded, and so also if its range holds the points.
 */
final class LogisticTheorem {
    /** With more factors a fraction of the 2ᵏ points is used: only their first two moments matter. */
    private static final int MOST_FACTORS_IN_FULL = 3;

    private LogisticTheorem() {}

    // u = e^η / (1 + e^η)²
    static boolean fits(FirstOrder plane) {
        return plane.hasLogWeight(
                predictor -> predictor - 2 * Math.log1p(Math.exp(predictor)), 0, 0.7, -1.3, 2.1, -4, 8, -12);
    }

    static Outcome solve(FirstOrder plane) {
        int k = plane.size();
        int[] unbounded =
                IntStream.range(0, k).filter(j -> !plane.factor(j).isBounded()).toArray();
        if (unbounded.length > 1) {
            return Outcome.refused("Theorem 1 allows only one factor with an unbounded range");
        }
        double target = target(k);
        for (int free = k - 1; free >= 0; free--) {
            if ((unbounded.length == 0 || unbounded[0] == free)
                    && plane.factor(free).isContinuous()) {
                Optional<List<double[]>> points = points(plane, free, target);
                if (points.isPresent()) {
                    return new Outcome.Solved(Design.uniform(points.get()), List.of());
                }
            }
        }
        return new Outcome.Refused(() ->
                "Theorem 1 needs one continuous factor whose range is unbounded, or so wide that it can bring the linear predictor to both -"
                        + Digits.rounded(target, 6) + " and " + Digits.rounded(target, 6)
                        + " with the other factors at the ends of their ranges");
    }

    /** η* maximises η² u(η)ᵏ⁺¹, so (k + 1) η tanh(η/2) = 2. */
    private static double target(int k) {
        double target = 2 / Math.sqrt(k + 1);
        for (int step = 0; step < 6; step++) {
            double tanh = Math.tanh(target / 2);
            target -= (target * tanh - 2.0 / (k + 1)) / (tanh + target * (1 - tanh * tanh) / 2);
        }
        return target;
    }

    private static Optional<List<double[]>> points(FirstOrder plane, int free, double target) {
        int k = plane.size();
        boolean isFull = k <= MOST_FACTORS_IN_FULL;
        List<double[]> points = new ArrayList<>();
        for (int row = 0; row < (isFull ? 1 << k : 2 * Integer.highestOneBit(k)); row++) {
            double[] point = new double[k];
            double wanted = 0;
            for (int j = 0; j < k; j++) {
                // Distinct columns of Sylvester's Hadamard matrix are balanced and orthogonal.
                boolean isHigh = Integer.bitCount(row & (isFull ? 1 << j : j + 1)) % 2 == 1;
                if (j == free) {
                    wanted = isHigh ? target : -target;
                } else {
                    point[j] =
                            isHigh ? plane.factor(j).upper() : plane.factor(j).lower();
                }
            }
            // xₖ = (±η* − θ₀ − Σ θⱼ xⱼ) / θₖ
            point[free] = (wanted - plane.predictor(point)) / plane.slope(free);
            if (!(Math.abs(point[free]) < Space.FAR
                    && point[free] >= plane.factor(free).lower()
                    && point[free] <= plane.factor(free).upper())) {
                return Optional.empty();
            }
            points.add(point);
        }
        return Optional.of(points);
    }
}
