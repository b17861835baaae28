package dev.kiefer.optimizers.internal.theorem;

import dev.kiefer.api.numeric.Digits;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import java.util.ArrayList;
import java.util.List;

/**
 * Theorem 3 (Russell, Woods, Lewis and Eccleston, 2009). If u = exp η, as for the Poisson family with the log link, take
 * the corner c with the highest mean and the k points c − (2/θⱼ) eⱼ. The same holds for u = exp(rη), with rθ for θ. At
 * the prior mean of θ this is Theorem 4's design.
 */
final class PoissonTheorem {
    private PoissonTheorem() {}

    private static double rate(FirstOrder plane) {
        return plane.logWeight(1) - plane.logWeight(0);
    }

    static boolean fits(FirstOrder plane) {
        double rate = rate(plane);
        double top = plane.predictor(plane.corner(rate));
        return Math.abs(rate) > 1e-6
                && plane.hasLogWeight(
                        predictor -> rate * predictor, 0, 0.4, -1.7, 3, -9, 15, Double.isFinite(top) ? top : 0);
    }

    /** @param name the theorem to name in a refusal */
    static Outcome solve(FirstOrder plane, String name) {
        double rate = rate(plane);
        double[] corner = plane.corner(rate);
        List<double[]> points = new ArrayList<>(List.of(corner));
        for (int j = 0; j < corner.length; j++) {
            Factor factor = plane.factor(j);
            double width = factor.upper() - factor.lower();
            double change = Math.abs(rate * plane.slope(j)) * width;
            if (!(change >= 2 - 1e-10)) {
                return new Outcome.Refused(
                        () -> name + " needs |slope * (upper - lower)| >= 2 for each factor, but for " + factor.name()
                                + " it is " + Digits.rounded(change, 6));
            }
            if (Double.isInfinite(corner[j])) {
                return Outcome.refused(
                        name + " needs the range of " + factor.name() + " to end on the side where the mean grows");
            }
            double[] point = corner.clone();
            double value = Math.max(factor.lower(), Math.min(factor.upper(), corner[j] - 2 / (rate * plane.slope(j))));
            point[j] = factor.isContinuous() ? value : factor.level(factor.nearestLevel(value));
            if (Math.abs(point[j] - value) > 1e-10 * width) {
                return new Outcome.Refused(() -> name + " needs a run at " + factor.name() + " = "
                        + Digits.rounded(value, 6) + ", which is not one of its levels");
            }
            points.add(point);
        }
        return new Outcome.Solved(Design.uniform(points), List.of());
    }
}
