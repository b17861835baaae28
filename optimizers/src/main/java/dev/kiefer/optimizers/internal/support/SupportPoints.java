package dev.kiefer.optimizers.internal.support;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Changes to a design's support: dropping light units, merging neighbours, rounding coordinates and moving a run. */
public final class SupportPoints {
    /** A coordinate within this share of its scale of a round number becomes that number. */
    private static final double SNAP = 2e-6;

    private static final double SNAP_TO_END = 1e-4;

    private SupportPoints() {}

    /** The design without the units whose weight is at most the threshold; the heaviest always stays. */
    public static Design without(Design design, double threshold) {
        double limit = Math.min(threshold, Math.nextDown(Columns.largest(design.weights(), design.size())));
        int[] kept = IntStream.range(0, design.size())
                .filter(i -> design.weight(i) > limit)
                .toArray();
        return kept.length == design.size()
                ? design
                : select(
                        design,
                        Arrays.stream(kept).mapToObj(design::unit).toList(),
                        Arrays.stream(kept).mapToDouble(design::weight).toArray());
    }

    /** A design of the same kind as another, with given units and weights. */
    private static Design select(Design like, List<double[]> units, double[] weights) {
        if (!like.isExact()) {
            return Design.of(units, weights);
        }
        int total = like.total();
        return Design.exact(
                units,
                Arrays.stream(weights)
                        .mapToInt(weight -> (int) Math.round(weight * total))
                        .toArray());
    }

    /** The design with each group of units within {@code radius} of their scales replaced by its weighted mean. */
    public static Design merged(Design design, Space space, double[][] scales, double radius) {
        List<double[]> units = new ArrayList<>();
        List<double[]> reaches = new ArrayList<>();
        double[] weights = new double[design.size()];
        for (int i = 0; i < design.size(); i++) {
            int home = 0;
            while (home < units.size() && !absorb(units, weights, home, design, i, space, reaches.get(home), radius)) {
                home++;
            }
            if (home == units.size()) {
                weights[home] = design.weight(i);
                units.add(design.unit(i));
                reaches.add(scales[i]);
            }
        }
        return units.size() == design.size() ? design : select(design, units, Arrays.copyOf(weights, units.size()));
    }

    private static boolean absorb(
            List<double[]> units,
            double[] weights,
            int home,
            Design design,
            int index,
            Space space,
            double[] scales,
            double radius) {
        double[] mean = aligned(design.unit(index), units.get(home), space, scales, radius);
        Space piece = mean == null ? space : space.pieceAt(units.get(home));
        if (mean == null || !piece.isInside(mean)) {
            return false;
        }
        double share = design.weight(index) == 0 ? 0 : design.weight(index) / (weights[home] + design.weight(index));
        for (int j = 0; j < mean.length; j++) {
            mean[j] = units.get(home)[j] + share * (mean[j] - units.get(home)[j]);
        }
        if (!piece.project(mean, scales) || !piece.allows(mean)) {
            return false;
        }
        units.set(home, mean);
        weights[home] += design.weight(index);
        return true;
    }

    /** A copy of a unit with its runs in the order of a nearby unit's; null if the two are not near each other. */
    private static double @Nullable [] aligned(
            double[] unit, double[] near, Space space, double[] scales, double radius) {
        if (space.shape().sizeOf(unit) != space.shape().sizeOf(near)) {
            return null;
        }
        int factors = space.region().factors().size();
        int length = space.shape().sizeOf(unit) * factors;
        double[] copy = unit.clone();
        for (int start = 0; start < length; start += factors) {
            int match = start;
            int last = space.shape().ordered() ? start : length - factors;
            for (int j = 0; j < factors && match <= last; j++) {
                double scale = scales[start > 0 && space.shape().sharedFactors().contains(j) ? j : start + j];
                if (Math.abs(copy[match + j] - near[start + j]) > radius * scale) {
                    match += factors;
                    j = -1;
                }
            }
            if (match > last) {
                return null;
            }
            for (int j = 0; j < factors; j++) {
                double swapped = copy[start + j];
                copy[start + j] = copy[match + j];
                copy[match + j] = swapped;
            }
        }
        return copy;
    }

    /** The design with each coordinate that is all but a round number, or an end of its range, set to it. */
    public static Design snapped(Design design, Space space, double[][] scales) {
        List<double[]> units = new ArrayList<>();
        for (int i = 0; i < design.size(); i++) {
            double[] unit = design.unit(i).clone();
            for (int j : space.continuousCoordinates()) {
                double round = round(unit[j], scales[i][j] / 30);
                Factor factor = space.factor(j);
                double end = unit[j] - factor.lower() < factor.upper() - unit[j] ? factor.lower() : factor.upper();
                if (Math.abs(end - unit[j]) < SNAP_TO_END * scales[i][j]) {
                    space.set(unit, j, end);
                } else if (Math.abs(round - unit[j]) < SNAP * scales[i][j]) {
                    space.set(unit, j, round);
                }
            }
            units.add(space.pieceAt(design.unit(i)).allows(unit) ? unit : design.unit(i));
        }
        return select(design, units, design.weights());
    }

    /** The nearest multiple of the largest power of ten that is at most the resolution. */
    public static double round(double value, double resolution) {
        double power = Math.pow(10, Math.abs(Math.floor(Math.log10(resolution))));
        return (resolution < 1 ? Math.rint(value * power) / power : Math.rint(value / power) * power) + 0.0;
    }

    /** The exact design with one run moved from a unit to another, which need not be in it yet. An emptied unit stays. */
    public static Design withRunMoved(Design design, int from, double[] to) {
        int[] counts = design.counts();
        counts[from]--;
        for (int i = 0; i < counts.length; i++) {
            if (Arrays.equals(design.unit(i), to)) {
                counts[i]++;
                return Design.exact(design.units(), counts);
            }
        }
        List<double[]> units = new ArrayList<>(design.units());
        if (counts[from] == 0) {
            units.set(from, to);
            counts[from] = 1;
            return Design.exact(units, counts);
        }
        units.add(to);
        counts = Arrays.copyOf(counts, units.size());
        counts[units.size() - 1] = 1;
        return Design.exact(units, counts);
    }

    /** The units of an exact design, each as often as it is used. */
    public static List<double[]> runs(Design design) {
        return IntStream.range(0, design.size())
                .mapToObj(i -> Collections.nCopies(design.count(i), design.unit(i)))
                .flatMap(List::stream)
                .toList();
    }

    /** The scales of the sensitivity at each unit of a design. */
    public static double[][] scales(Evaluation evaluation, Space space) {
        Field sensitivity = evaluation.sensitivity();
        return evaluation.design().units().stream()
                .map(unit -> space.pieceAt(unit).scales(sensitivity, unit))
                .toArray(double[][]::new);
    }
}
