package dev.kiefer.engine.internal.assess;

import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.internal.precision.Quantiles;
import java.util.Arrays;

/** Efficiencies at draws from the prior. */
final class Efficiencies implements Assessment.Distribution {
    /** Equal designs differ by rounding, and a local optimum is found only to about this. */
    private static final double TIE = 1e-6;

    private final Quantiles sorted;
    private final boolean local;

    private Efficiencies(double[] efficiencies, boolean local) {
        this.sorted = new Quantiles(Arrays.stream(efficiencies));
        this.local = local;
    }

    static Efficiencies againstRival(double[] efficiencies) {
        return new Efficiencies(efficiencies, false);
    }

    static Efficiencies againstLocalOptima(double[] efficiencies) {
        return new Efficiencies(efficiencies, true);
    }

    @Override
    public boolean isAgainstLocalOptima() {
        return local;
    }

    @Override
    public int draws() {
        return sorted.size();
    }

    @Override
    public double[] efficiencies() {
        return sorted.values().toArray();
    }

    @Override
    public double quantile(double share) {
        return sorted.at(share);
    }

    @Override
    public double shareAboveOne() {
        return (double) sorted.values()
                        .filter(efficiency -> efficiency > 1 + TIE)
                        .count()
                / sorted.size();
    }
}
