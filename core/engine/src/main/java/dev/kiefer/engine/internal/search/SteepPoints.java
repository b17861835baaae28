package dev.kiefer.engine.internal.search;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.internal.region.UnitSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Finds the slivers in which a steep model is informative, which any grid would step over. Along lines across the
 * region, it halves each interval over which a predicted mean makes a large part of its whole change.
 */
public final class SteepPoints {
    private static final double LARGE_JUMP = 0.15;
    private static final int DEEPEST = 70;

    /** A line is steep if halving goes this deep; only then are its points kept. */
    private static final int STEEP = 2;

    private final UnitSpace space;
    private final Model model;
    private final double[] parameters;
    private final List<double[]> seeds = new ArrayList<>();

    private SteepPoints(UnitSpace space, Model model, double[] parameters) {
        this.space = space;
        this.model = model;
        this.parameters = parameters;
    }

    /** Units in the slivers, in order along each line; none if the model is nowhere steep. */
    public static List<double[]> of(UnitSpace space, Model model, double[] parameters, int lines) {
        SteepPoints found = new SteepPoints(space, model, parameters);
        int[] coordinates = IntStream.range(0, space.dimension())
                .filter(j -> space.owner(j) == j
                        && (space.factor(j).isContinuous() || space.factor(j).levelCount() > 20)
                        && !space.factor(j).isCategorical())
                .toArray();
        RandomGenerator random = new SplittableRandom(1);
        int most = space.dimension() == 1 ? 1 : lines;
        for (int line = 0;
                line < most
                        && coordinates.length > 0
                        && space.region().candidates().isEmpty();
                line++) {
            int before = found.seeds.size();
            found.refine(space.random(random), coordinates[line % coordinates.length]);
            most = found.seeds.size() > before && space.dimension() > 1 ? 4 * lines : most;
        }
        return found.seeds;
    }

    /** The units in the slivers on one line. */
    public static List<double[]> along(
            UnitSpace space, Model model, double[] parameters, double[] unit, int coordinate) {
        SteepPoints found = new SteepPoints(space, model, parameters);
        found.refine(unit, coordinate);
        return found.seeds;
    }

    private void refine(double[] base, int coordinate) {
        Factor factor = space.factor(coordinate);
        List<double[]> line = space.line(base, coordinate, factor.isBounded() ? 9 : 25);
        if (line.size() < 2) {
            return;
        }
        double[][] means = new double[model.predictions(Model.Response.MEAN)][line.size()];
        model.predict(Batch.of(line.toArray(double[][]::new)), parameters, Model.Response.MEAN, means);
        double[] jumps = new double[means.length];
        for (int k = 0; k < means.length; k++) {
            double[] sorted = means[k].clone();
            Arrays.sort(sorted);
            jumps[k] = LARGE_JUMP * (sorted[sorted.length - 1] - sorted[0])
                    + 1e-9 * Math.abs(sorted[0])
                    + Double.MIN_NORMAL;
        }
        Batch byUnit = new Batch(means, line.size());
        for (int i = 1; i < line.size(); i++) {
            new Halving(coordinate, jumps).split(line.get(i - 1), byUnit.row(i - 1), line.get(i), byUnit.row(i), 1);
        }
    }

    private final class Halving {
        private final int coordinate;
        private final double[] jumps;
        private int left = 300;

        Halving(int coordinate, double[] jumps) {
            this.coordinate = coordinate;
            this.jumps = jumps;
        }

        void split(double[] from, double[] meansFrom, double[] to, double[] meansTo, int depth) {
            boolean jump = false;
            for (int k = 0; k < jumps.length; k++) {
                jump |= Math.abs(meansTo[k] - meansFrom[k]) > jumps[k];
            }
            if (!jump || depth > DEEPEST || left-- <= 0) {
                if (depth > STEEP + 1 && (seeds.isEmpty() || !Arrays.equals(seeds.get(seeds.size() - 1), from))) {
                    seeds.add(from);
                }
                return;
            }
            double[] middle = new double[from.length];
            for (int j = 0; j < middle.length; j++) {
                Factor factor = space.factor(j);
                middle[j] = factor.isContinuous()
                        ? (from[j] + to[j]) / 2
                        : factor.level(factor.nearestLevel((from[j] + to[j]) / 2));
            }
            if (middle[coordinate] == from[coordinate]
                    || middle[coordinate] == to[coordinate]
                    || !space.repair(middle)) {
                seeds.add(from);
                seeds.add(to);
                return;
            }
            double[] means = model.predict(middle, parameters, Model.Response.MEAN);
            split(from, meansFrom, middle, means, depth + 1);
            split(middle, means, to, meansTo, depth + 1);
        }
    }
}
