package dev.kiefer.priors;

import dev.kiefer.api.Options;
import dev.kiefer.api.prior.Marginal;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;

/** A normal prior kept within a range, either end of which may be infinite. */
final class TruncatedNormal implements Marginal {
    /** A range further than this many standard deviations from the mean holds too little of it to compute with. */
    private static final int FARTHEST = 30;

    private final Normal parent;
    private final double lower;
    private final double upper;
    private final double below;
    private final double above;
    private final double inside;
    private final TruncatedNormalDistribution moments;

    TruncatedNormal(Normal parent, double lower, double upper) {
        this.parent = parent;
        this.lower = lower;
        this.upper = upper;
        double from = (lower - parent.mean()) / parent.deviation();
        double to = (upper - parent.mean()) / parent.deviation();
        below = Normal.STANDARD.cumulativeProbability(from);
        above = Normal.STANDARD.survivalProbability(to);
        inside = Normal.STANDARD.probability(from, to);
        moments = TruncatedNormalDistribution.of(parent.mean(), parent.deviation(), lower, upper);
    }

    static Marginal read(Options options) {
        Arguments arguments = new Arguments(options, "truncated-normal", "mean", "sd", "lo", "hi");
        Normal parent = new Normal(arguments.number(0), arguments.spread(1));
        double lower = arguments.end(2);
        double upper = arguments.end(3);
        if (!(lower < upper)) {
            throw arguments.error("the range of the truncated normal prior is empty");
        }
        if (Math.max(lower - parent.mean(), parent.mean() - upper) > FARTHEST * parent.deviation()) {
            throw arguments.error("the range of the truncated normal prior is more than " + FARTHEST
                    + " standard deviations from its mean");
        }
        if (parent.deviation() == 0) {
            return parent;
        }
        // Over so short a stretch the density is flat to rounding, and differences of probabilities would cancel.
        if (upper - lower < 1e-7 * parent.deviation()) {
            return arguments.checked(new Uniform(lower, upper));
        }
        return arguments.checked(new TruncatedNormal(parent, lower, upper));
    }

    // Φ⁻¹(Φ(lo) + p (Φ(hi) − Φ(lo))), counted from the nearer tail so that nothing cancels.
    @Override
    public double quantile(double probability) {
        if (probability == 0 || probability == 1) {
            return probability == 0 ? lower : upper;
        }
        double left = below + probability * inside;
        double standard = left <= 0.5
                ? Normal.STANDARD.inverseCumulativeProbability(left)
                : Normal.STANDARD.inverseSurvivalProbability(above + (1 - probability) * inside);
        return Math.max(lower, Math.min(upper, parent.mean() + parent.deviation() * standard));
    }

    @Override
    public double mean() {
        return moments.getMean();
    }

    @Override
    public double variance() {
        return moments.getVariance();
    }

    @Override
    public boolean hasNormalTails() {
        return false;
    }
}
