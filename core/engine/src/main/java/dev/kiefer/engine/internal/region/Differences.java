package dev.kiefer.engine.internal.region;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.SlopedField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Measures how fast a field changes around units. The field is NaN at any probe where the model is undefined. */
record Differences(UnitSpace space) {
    /** A central difference over this share of a scale balances truncation against rounding in natural units. */
    private static final double STEP = 1e-4;

    /** A one-sided difference needs a shorter step, which rounding allows within this many scales of zero. */
    private static final double SHORT_STEP = 1e-6;

    private static final double NEAR_ZERO = 50;

    /** Each round probes this many steps, each a quarter of the one before. */
    private static final int RUNGS = 3;

    /** The longest step in each coordinate over which, as over the next shorter one, the field changes by under half. */
    double[] scales(Field field, double[] unit) {
        double[] scales = space.widths(unit);
        int[] pending = space.continuousCoordinates();
        for (int round = 0; round < 12 && pending.length > 0; round++) {
            List<double[]> probes = new ArrayList<>();
            for (int j : pending) {
                for (int rung = 0; rung < RUNGS; rung++) {
                    double step = scales[j] / (4 << (2 * rung));
                    probes.add(shifted(unit, j, -step));
                    probes.add(shifted(unit, j, step));
                }
            }
            probes.add(unit);
            double[] values = field.at(probes);
            int left = 0;
            for (int k = 0; k < pending.length; k++) {
                int j = pending[k];
                int rung = 0;
                while (rung < RUNGS - 1
                        && !(isCalm(values, k * RUNGS + rung) && isCalm(values, k * RUNGS + rung + 1))) {
                    rung++;
                }
                boolean done = rung < RUNGS - 1 || scales[j] < 1e-9 * Math.abs(unit[j]);
                scales[j] /= done ? 4 << (2 * rung) : 1 << (2 * rung);
                if (!done) {
                    pending[left++] = j;
                }
            }
            pending = Arrays.copyOf(pending, left);
        }
        return scales;
    }

    private static boolean isCalm(double[] values, int pair) {
        double centre = values[values.length - 1];
        double limit = 0.5 * Math.abs(centre);
        return !(Math.abs(values[2 * pair] - centre) > limit) && !(Math.abs(values[2 * pair + 1] - centre) > limit);
    }

    double[][] slopes(Field field, double[][] units, double[][] scales) {
        if (!(field instanceof SlopedField sloped)) {
            return central(field, units, scales);
        }
        double[][] slopes = new double[units.length][];
        // Not Arrays.setAll: where it was inlined here, the optimising compiler of JDK 17.0.15 crashed.
        for (int i = 0; i < units.length; i++) {
            Optional<double[]> slope = oneSided(sloped, units[i], scales[i]);
            slopes[i] = slope.isPresent()
                    ? slope.get()
                    : central(field, new double[][] {units[i]}, new double[][] {scales[i]})[0];
        }
        return slopes;
    }

    /** The slope from the field's own rises, unless it knows none or the unit is too far from zero for so short a step. */
    private Optional<double[]> oneSided(SlopedField field, double[] unit, double[] scales) {
        int[] moving = Arrays.stream(space.continuousCoordinates())
                .filter(j -> scales[j] > 0)
                .toArray();
        List<double[]> probes = new ArrayList<>();
        for (int j : moving) {
            if (Math.abs(unit[j]) > NEAR_ZERO * scales[j]) {
                return Optional.empty();
            }
            double step = SHORT_STEP * scales[j];
            probes.add(shifted(unit, j, unit[j] + step > space.factor(j).upper() ? -step : step));
        }
        double[] slope = new double[unit.length];
        double[] rises = probes.isEmpty() ? new double[0] : field.rises(unit, probes);
        for (int k = 0; k < moving.length; k++) {
            slope[moving[k]] = rises[k] / (probes.get(k)[moving[k]] - unit[moving[k]]);
        }
        return Double.isFinite(Columns.largest(slope, slope.length)) ? Optional.of(slope) : Optional.empty();
    }

    private double[][] central(Field field, double[][] units, double[][] scales) {
        int[] coordinates = space.continuousCoordinates();
        List<double[]> probes = new ArrayList<>();
        for (int i = 0; i < units.length; i++) {
            for (int j : coordinates) {
                if (scales[i][j] > 0) {
                    double step = Math.max(STEP * scales[i][j], 4 * Math.ulp(units[i][j]));
                    probes.add(shifted(units[i], j, -step));
                    probes.add(shifted(units[i], j, step));
                }
            }
        }
        double[] values = field.at(probes);
        double[][] slopes = new double[units.length][space.dimension()];
        int probe = 0;
        for (int i = 0; i < units.length; i++) {
            for (int j : coordinates) {
                if (scales[i][j] > 0) {
                    slopes[i][j] =
                            (values[probe + 1] - values[probe]) / (probes.get(probe + 1)[j] - probes.get(probe)[j]);
                    if (Double.isNaN(slopes[i][j])) {
                        int defined = Double.isNaN(values[probe]) ? probe + 1 : probe;
                        slopes[i][j] = (values[defined] - field.at(units[i])) / (probes.get(defined)[j] - units[i][j]);
                    }
                    slopes[i][j] = Double.isFinite(slopes[i][j]) ? slopes[i][j] : 0;
                    probe += 2;
                }
            }
        }
        return slopes;
    }

    private double[] shifted(double[] unit, int coordinate, double step) {
        double[] moved = unit.clone();
        space.set(moved, coordinate, space.clamp(coordinate, unit[coordinate] + step));
        return moved;
    }
}
