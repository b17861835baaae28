package dev.kiefer.engine.internal.assess;

import dev.kiefer.engine.Assessment;
import java.util.Arrays;

/** Efficiencies at draws from the prior. */
final class Efficiencies implements Assessment.Distribution {
    /** Equal designs differ by rounding, and a local optimum is found only to about this. */
    private static final double TIE = 1e-6;

    private final double[] sorted;
    private final boolean local;

    private Efficiencies(double[] efficiencies, boolean local) {
        this.sorted = Arrays.stream(efficiencies).sorted().toArray();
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
        return sorted.length;
    }

    @Override
    public double[] efficiencies() {
        return sorted.clone();
    }

    @Override
    public double quantile(double share) {
        double position = share * (sorted.length - 1);
        double below = sorted[(int) Math.floor(position)];
        double above = sorted[(int) Math.ceil(position)];
        return below == above ? below : below + (position - Math.floor(position)) * (above - below);
    }

    @Override
    public double shareAboveOne() {
        return (double) Arrays.stream(sorted)
                        .filter(efficiency -> efficiency > 1 + TIE)
                        .count()
                / sorted.length;
    }
}
