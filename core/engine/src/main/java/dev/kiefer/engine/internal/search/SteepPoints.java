package dev.kiefer.engine.internal.search;

import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.internal.region.Axes;
import dev.kiefer.engine.internal.region.FineStructure;
import dev.kiefer.engine.internal.region.UnitSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The slivers in which a steep model is informative, which any grid would step over. They are found along random lines. */
public final class SteepPoints {

    /** The lines of a search in several dimensions, for all its cases together. A steep model gets four times as many. */
    private static final int LINES = 64;

    private static final int LINES_PER_DIMENSION = 8;

    /** Above this cost of a unit's information, each factor gets one line, and more only if that is steep. */
    private static final double DEAR_COST = 5e3;

    /** A model that changes this many times faster than over its whole range is too fine for steps that are sized by the range. */
    private static final double FINE = 100;

    /** The values of the first line along a factor, if the model has conditions. It takes a few milliseconds. */
    private static final int DENSE = 8193;

    private final UnitSpace space;
    private final Landmarks landmarks;
    private final List<double[]> seeds = new ArrayList<>();
    private final FineStructure.Builder fine;

    SteepPoints(Discretisation discretisation, List<InformativeSpace.Case> cases) {
        space = discretisation.full().space();
        landmarks = discretisation.landmarks();
        int factors = space.region().factors().size();
        fine = new FineStructure.Builder(factors);
        int lines =
                Math.max(space.dimension(), Math.min(LINES, LINES_PER_DIMENSION * space.dimension()) / cases.size());
        for (InformativeSpace.Case each : cases) {
            explore(each, space.dimension() == 1 ? 1 : each.model().cost() > DEAR_COST ? factors : lines);
        }
    }

    /** The units in the slivers on one line. */
    public static List<double[]> along(UnitSpace space, InformativeSpace.Case subject, double[] unit, int coordinate) {
        return new Transect(space, subject, coordinate, space.line(unit, coordinate, coarse(space.factor(coordinate))))
                .steepUnits();
    }

    /** Units in the slivers, in order along each line; none if the models are nowhere steep. */
    List<double[]> seeds() {
        return seeds;
    }

    FineStructure fineStructure() {
        return fine.build();
    }

    private void explore(InformativeSpace.Case subject, int lines) {
        int[] coordinates = IntStream.range(0, space.dimension())
                .filter(j -> space.owner(j) == j && canHideSliver(space.factor(j)))
                .toArray();
        if (coordinates.length == 0 || space.region().candidates().isPresent()) {
            return;
        }
        RandomGenerator random = new SplittableRandom(1);
        int most = lines;
        for (int line = 0; line < most; line++) {
            int coordinate = coordinates[line % coordinates.length];
            Factor factor = space.factor(coordinate);
            boolean isDense = landmarks.hasConditions()
                    && line < coordinates.length
                    && subject.model().cost() < DEAR_COST;
            double[] values = probes(factor, subject, isDense ? DENSE : coarse(factor));
            Transect transect =
                    new Transect(space, subject, coordinate, space.line(space.random(random), coordinate, values));
            if (seeds.addAll(transect.steepUnits()) && space.dimension() > 1) {
                most = 4 * lines;
            }
            fine.add(coordinate, transect.steepUnits(FINE));
        }
    }

    private static boolean canHideSliver(Factor factor) {
        return factor.isContinuous() || (!factor.isCategorical() && factor.levelCount() > 20);
    }

    private static int coarse(Factor factor) {
        return factor.isBounded() ? 9 : 25;
    }

    /** Values spread over a factor, and ever closer to each of its landmarks. */
    private double[] probes(Factor factor, InformativeSpace.Case subject, int count) {
        DoubleStream close = Arrays.stream(landmarks.on(factor, subject.model().model(), subject.parameters()))
                .flatMap(landmark -> Arrays.stream(Axes.approaching(factor, landmark)));
        return DoubleStream.concat(Arrays.stream(Axes.spread(factor, count)), close)
                .toArray();
    }
}
