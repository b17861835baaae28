package dev.kiefer.engine.internal.region;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.SlopedField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Measures the slopes of a field at units. The field is NaN at any probe where the model is undefined. */
record Differences(UnitSpace space) {
    /** A central difference over this share of a scale balances truncation against rounding in natural units. */
    private static final double STEP = 1e-4;

    /** A one-sided difference needs a shorter step, which rounding allows within this many scales of zero. */
    private static final double SHORT_STEP = 1e-6;

    private static final double NEAR_ZERO = 50;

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
            probes.add(space.shifted(unit, j, unit[j] + step > space.factor(j).upper() ? -step : step));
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
                    probes.add(space.shifted(units[i], j, -step));
                    probes.add(space.shifted(units[i], j, step));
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
}
