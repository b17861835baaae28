package dev.kiefer.api.criterion;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A power mean with power q at one design. Part k has the share ρₖ ∝ wₖ exp(q Fₖ) of every derivative. */
final class MeanEvaluation implements Evaluation {
    /** Parts of a soft minimum whose share is below this are left out. */
    private static final double NEGLIGIBLE = 1e-14;

    private static final int PARTS_AT_ONCE = 16;

    private final MeanObjective mean;
    private final Design design;
    private final List<Evaluation> parts;
    private final double power;
    private final double[] shares;
    private final double objective;

    MeanEvaluation(MeanObjective mean, Design design, List<Evaluation> parts, double power) {
        this.mean = mean;
        this.design = design;
        this.parts = parts;
        this.power = power;
        shares = new double[parts.size()];
        objective = average(k -> parts.get(k).objective(), shares);
        for (int k = 0; k < shares.length && mean.isMinimum(); k++) {
            shares[k] = shares[k] < NEGLIGIBLE ? 0 : shares[k];
        }
    }

    /** The logarithm of the power mean of the levels; also writes each part's share. */
    private double average(IntToDoubleFunction level, double[] into) {
        double[] levels = new double[into.length];
        for (int k = 0; k < into.length; k++) {
            levels[k] = level.applyAsDouble(k) - mean.offset(k);
            into[k] = mean.weight(k);
        }
        return Objective.powerMean(levels, into, power);
    }

    @Override
    public Design design() {
        return design;
    }

    @Override
    public double objective() {
        return objective;
    }

    @Override
    public double[] shares() {
        return shares.clone();
    }

    @Override
    public Evaluation at(Design nearby) {
        return new MeanEvaluation(mean, nearby, mean.each(k -> parts.get(k).at(nearby)), power);
    }

    // With part k at most exp(cₖ) ∫sₖ, a minimum is at most the ρ-weighted geometric mean of those bounds. For a finite
    // power, Hölder's inequality with this design's shares gives the objective plus the largest slack or less.
    @Override
    public double ceiling() {
        double ceiling = 0;
        double slack = 0;
        for (int k = 0; k < shares.length; k++) {
            Evaluation part = parts.get(k);
            ceiling += shares[k] * (part.ceiling() - mean.offset(k));
            slack = Math.max(slack, part.ceiling() - part.objective());
        }
        return mean.isMinimum() || power == 0 ? ceiling : objective + slack;
    }

    @Override
    public Field sensitivity() {
        int[] used =
                IntStream.range(0, shares.length).filter(k -> shares[k] > 0).toArray();
        return Field.sum(
                Arrays.stream(used).mapToObj(k -> parts.get(k).sensitivity()).toList(),
                Arrays.stream(used).mapToDouble(k -> shares[k]).toArray(),
                0);
    }

    @Override
    public double[] supportSensitivities() {
        double[] sum = new double[design.size()];
        List<double[]> own =
                mean.each(k -> shares[k] > 0 ? parts.get(k).supportSensitivities() : new double[sum.length]);
        Columns.combine(sum, shares, own.toArray(double[][]::new), shares.length, sum.length);
        return sum;
    }

    // Σ ρₖ Hₖ + q Σ ρₖ (sₖ − s)(sₖ − s)′
    @Override
    public double[][] hessian(int n) {
        double[] overall = supportSensitivities();
        double[][] sum = new double[n][n];
        for (int start = 0; start < shares.length; start += PARTS_AT_ONCE) {
            int first = start;
            List<double[][]> own = mean.each(k -> k >= first && k < first + PARTS_AT_ONCE && shares[k] > 0
                    ? parts.get(k).hessian(n)
                    : sum);
            for (int k = first; k < Math.min(shares.length, first + PARTS_AT_ONCE); k++) {
                if (shares[k] > 0) {
                    double[] deviation = parts.get(k).supportSensitivities().clone();
                    Columns.addScaled(deviation, -1, overall, n);
                    for (int i = 0; i < n; i++) {
                        Columns.addScaled(sum[i], shares[k], own.get(k)[i], n);
                        Columns.addScaled(sum[i], power * shares[k] * deviation[i], deviation, n);
                    }
                }
            }
        }
        return sum;
    }

    @Override
    public Field exchange(int unit, double share) {
        List<Field> fields =
                parts.stream().map(part -> part.exchange(unit, share)).toList();
        return (units, out) -> {
            double[][] gains = new double[shares.length][units.size()];
            for (int k = 0; k < shares.length; k++) {
                fields.get(k).fill(units, gains[k]);
            }
            if (power == 0) {
                Columns.combine(out, shares, gains, shares.length, units.size());
                return;
            }
            double[] unused = new double[shares.length];
            for (int lane = 0; lane < units.size(); lane++) {
                int at = lane;
                out[lane] = average(k -> parts.get(k).objective() + gains[k][at], unused) - objective;
            }
        };
    }
}
