package dev.kiefer.glmm.internal.block;

import dev.kiefer.api.model.Link;
import dev.kiefer.api.model.VariancePowers;
import dev.kiefer.api.model.Weighting;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** Recognises the pairs of family and link that have short cuts, by how they behave and not by their names. */
public final class FamilyLinkPairs {
    private static final double[] PROBES = {-9, -1.3, 0.4, 2.1, 8};

    private FamilyLinkPairs() {}

    /** Whether μ = η. */
    public static boolean isIdentity(Link link) {
        return agrees(link::mean, predictor -> predictor);
    }

    /** Whether μ = η and the variance is constant: the linear mixed model. */
    public static boolean isLinearMixed(Weighting weighting) {
        return weighting.isConstant() && weighting.range().isWholeLine() && isIdentity(weighting.link());
    }

    /** The k of V(μ) = μ^k, if the variance has that form and μ = e^η. */
    public static OptionalDouble logLinkPower(Weighting weighting) {
        Optional<VariancePowers> powers = weighting.family().variancePowers().filter(VariancePowers::isPowerOfMean);
        return powers.isPresent() && agrees(weighting.link()::mean, Math::exp)
                ? OptionalDouble.of(powers.get().mean())
                : OptionalDouble.empty();
    }

    /** Whether the response counts successes, and its odds are e^η. */
    public static boolean isLogistic(Weighting weighting) {
        return weighting.family().trials().isPresent()
                && agrees(weighting.link()::mean, predictor -> 1 / (1 + Math.exp(-predictor)));
    }

    private static boolean agrees(DoubleUnaryOperator function, DoubleUnaryOperator form) {
        for (double probe : PROBES) {
            double expected = form.applyAsDouble(probe);
            if (!(Math.abs(function.applyAsDouble(probe) - expected) <= 1e-11 * Math.abs(expected))) {
                return false;
            }
        }
        return true;
    }
}
