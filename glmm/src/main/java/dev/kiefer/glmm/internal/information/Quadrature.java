package dev.kiefer.glmm.internal.information;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.model.Link;
import dev.kiefer.api.model.Weighting;
import dev.kiefer.glmm.internal.block.NormalRule;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The rules for one model, each as fine and as wide as a block's loadings need. Thread-safe. */
final class Quadrature {
    /** Where a link's range is bounded, the nodes must stop short of its edge; this leaves out a mass of 4e-8. */
    static final double BOUNDED_REACH = 5.5;

    private static final double WIDEST_STEP = 0.85;
    private static final double REACH = 7;
    private static final double SMALLEST_SPREAD = 1.0 / 16;
    private static final double RUNGS_PER_DOUBLING = 4;
    private static final int MOST_NODES = 1_000_000;

    private final Weighting weighting;
    private final double sharpness;
    private final Map<Integer, NormalRule> rules = new ConcurrentHashMap<>();

    /** The sharpness is about one over the square of the distance, in the predictor, over which the integrand changes. */
    Quadrature(Weighting weighting, double sharpness) {
        this.weighting = weighting;
        this.sharpness = sharpness;
    }

    Link link() {
        return weighting.link();
    }

    /** The rule for an effect whose largest loading is {@code spread}. Spreads are rounded up, so that rules are shared. */
    NormalRule rule(double spread) {
        int rung =
                (int) Math.ceil(RUNGS_PER_DOUBLING * Math.log(Math.max(spread, SMALLEST_SPREAD)) / Math.log(2) - 1e-9);
        NormalRule rule = rules.get(rung);
        return rule == null ? rules.computeIfAbsent(rung, this::make) : rule;
    }

    private NormalRule make(int rung) {
        double spread = Math.pow(2, rung / RUNGS_PER_DOUBLING);
        double step = WIDEST_STEP / Math.sqrt(1 + sharpness * spread * spread);
        // A mean that grows like e^η moves the mass of its square out by two spreads; a share stops growing at one.
        double shift = Double.isFinite(weighting.family().highestMean()) ? Math.min(spread, 2) : 2 * spread;
        double reach = weighting.range().isWholeLine() ? REACH + shift : BOUNDED_REACH;
        checkNodes(2 * reach / step);
        return new NormalRule(step, reach);
    }

    /** Refuses work on so many nodes, summed over the runs, that it would exhaust memory or patience. */
    static void checkNodes(double count) {
        if (count > MOST_NODES) {
            throw new InputException(
                    InputException.Kind.LIMIT,
                    Location.NOWHERE,
                    "the random effects are so large that a block is beyond the limit on quadrature nodes, which is "
                            + MOST_NODES,
                    "Check that the variance is on the scale of the predictor and in the factors' units, or use information: mql.");
        }
    }
}
