package dev.kiefer.engine.internal.region;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Measures how far each coordinate of a unit can move before a field changes much. The field is NaN where it is undefined. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record LocalScale(UnitSpace space, Field field, double[] unit) {

    /** Each round probes this many steps, each a quarter of the one before. */
    private static final int RUNGS = 3;

    /** These shorten a step by 10¹⁴. Anything finer is known as fine structure. */
    private static final int MOST_ROUNDS = 12;

    /** Over a scale, the field changes by at most this share of its value. */
    private static final double CALM = 0.5;

    /** A smooth field is nowhere steeper than this many times its change over a scale. */
    private static final double STEEPEST = 4 * CALM;

    /** A shorter scale than this share of the coordinate would leave a difference no digits. */
    private static final double SHORTEST = 1e-9;

    /** A smaller share of a field may be rounding error, and is too small to show in a certificate. */
    private static final double NOISE = 1e-7;

    /** The scale of each coordinate; zero if it is not continuous. */
    double[] measure(FineStructure fine) {
        double[] scales = calmSteps();
        for (int j : space.continuousCoordinates()) {
            if (fine.finest(j) < scales[j]) {
                scales[j] = checked(j, scales[j], Math.max(fine.finest(j) / 4, SHORTEST * Math.abs(unit[j])));
            }
        }
        return scales;
    }

    /** The longest step in each coordinate over which, as over the next shorter one, the field stays calm. */
    private double[] calmSteps() {
        double[] scales = space.widths(unit);
        int[] pending = space.continuousCoordinates();
        for (int round = 0; round < MOST_ROUNDS && pending.length > 0; round++) {
            List<double[]> probes = new ArrayList<>();
            for (int j : pending) {
                for (int rung = 0; rung < RUNGS; rung++) {
                    probe(probes, j, scales[j] / (4 << (2 * rung)));
                }
            }
            probes.add(unit);
            double[] values = field.at(probes);
            int left = 0;
            for (int k = 0; k < pending.length; k++) {
                int j = pending[k];
                int rung = 0;
                while (rung < RUNGS - 1
                        && (change(values, k * RUNGS + rung) > CALM || change(values, k * RUNGS + rung + 1) > CALM)) {
                    rung++;
                }
                boolean done = rung < RUNGS - 1 || scales[j] < SHORTEST * Math.abs(unit[j]);
                scales[j] /= done ? 4 << (2 * rung) : 1 << (2 * rung);
                if (!done) {
                    pending[left++] = j;
                }
            }
            pending = Arrays.copyOf(pending, left);
        }
        return scales;
    }

    /**
     * Near an optimum all peaks and plateaus of a sensitivity are equally high, so a long step can seem calm although it crosses
     * valleys. This tries every shorter step too, and if some show a far steeper field, takes the longest of those.
     */
    private double checked(int coordinate, double scale, double shortest) {
        List<double[]> probes = new ArrayList<>();
        for (double step = scale; step >= shortest && step > 0; step /= 4) {
            probe(probes, coordinate, step);
        }
        probes.add(unit);
        double[] values = field.at(probes);
        double[] slopes = new double[probes.size() / 2];
        for (int rung = 0; rung < slopes.length; rung++) {
            double change = change(values, rung);
            slopes[rung] = change > NOISE && Double.isFinite(change) ? change / Math.scalb(scale, -2 * rung) : 0;
        }
        double steepest = Columns.largest(slopes, slopes.length);
        if (steepest * scale <= STEEPEST) {
            return scale;
        }
        int rung = 0;
        while (rung < slopes.length - 1 && (slopes[rung] < steepest / 2 || change(values, rung) > CALM)) {
            rung++;
        }
        return Math.scalb(scale, -2 * rung);
    }

    private void probe(List<double[]> probes, int coordinate, double step) {
        probes.add(space.shifted(unit, coordinate, -step));
        probes.add(space.shifted(unit, coordinate, step));
    }

    /** The larger change over a pair of probes, as a share of the last value, which is the unit's own. */
    private static double change(double[] values, int pair) {
        double centre = values[values.length - 1];
        double largest = 0;
        for (int side = 0; side < 2; side++) {
            double share = Math.abs((values[2 * pair + side] - centre) / centre);
            largest = share > largest ? share : largest;
        }
        return largest;
    }
}
