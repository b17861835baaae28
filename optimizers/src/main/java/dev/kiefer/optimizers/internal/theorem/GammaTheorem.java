package dev.kiefer.optimizers.internal.theorem;

import dev.kiefer.api.numeric.Digits;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Theorem 2 (Burridge and Sebastiani, 1994). If 1/√u is linear in the predictor, as for the gamma family with a power or
 * Box-Cox link, code the factors to [0, 1] so that 1/√u = θ₀ + Σ θⱼ xⱼ with no θ negative. Changing one factor at a time
 * from the origin is optimal exactly if θ₀² ≤ θᵢ θⱼ for all i ≠ j.
 */
final class GammaTheorem {
    private GammaTheorem() {}

    /** 1/√u at a point. */
    private static double spread(FirstOrder plane, double[] point) {
        return Math.exp(-plane.logWeight(plane.predictor(point)) / 2);
    }

    static boolean fits(FirstOrder plane) {
        double low = plane.predictor(plane.corner(-1));
        double high = plane.predictor(plane.corner(1));
        double atLow = spread(plane, plane.corner(-1));
        double atHigh = spread(plane, plane.corner(1));
        double[] between = DoubleStream.of(0, 0.13, 0.5, 0.71, 1)
                .map(share -> (1 - share) * low + share * high)
                .toArray();
        return Math.abs(Math.log(atHigh / atLow)) > 1e-3
                && plane.hasLogWeight(
                        predictor ->
                                -2 * Math.log((atLow * (high - predictor) + atHigh * (predictor - low)) / (high - low)),
                        between);
    }

    static Outcome solve(FirstOrder plane) {
        double[] origin = plane.corner(spread(plane, plane.corner(1)) < spread(plane, plane.corner(-1)) ? 1 : -1);
        List<double[]> points = new ArrayList<>(List.of(origin));
        double[] effects = new double[plane.size()];
        for (int j = 0; j < effects.length; j++) {
            Factor factor = plane.factor(j);
            double[] point = origin.clone();
            point[j] = origin[j] == factor.lower() ? factor.upper() : factor.lower();
            points.add(point);
            effects[j] = spread(plane, point) / spread(plane, origin) - 1;
            for (int i = 0; i < j; i++) {
                double product = effects[i] * effects[j];
                if (!(product >= 1 - 1e-10)) {
                    String pair = plane.factor(i).name() + " and " + factor.name();
                    return new Outcome.Refused(() ->
                            "Theorem 2 needs effects so large that theta_i * theta_j >= theta_0^2 for each pair of factors coded to [0, 1] (with a Box-Cox link, lambda^2 * theta_i * theta_j >= (1 + lambda * theta_0)^2), but for "
                                    + pair + " the left side is only " + Digits.rounded(product, 6)
                                    + " times the right");
                }
            }
        }
        return new Outcome.Solved(Design.uniform(points), List.of());
    }
}
