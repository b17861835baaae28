package dev.kiefer.engine.internal.search;

import dev.kiefer.api.numeric.Ascent;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Peak;
import dev.kiefer.engine.internal.region.UnitSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Local moves up a field from one unit. */
final class LocalSearch {
    /** A local maximum, the field's scales near it, and the piece of the space that it is in. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record LocalMaximum(Peak peak, double[] scales, UnitSpace piece) {
        /** Whether a unit is in the same piece, has the same discrete coordinates, and the others within a share of their scales. */
        boolean isNear(double[] unit, double share, UnitSpace space) {
            for (int j = 0; j < unit.length; j++) {
                if (Math.abs(unit[j] - peak.unit()[j]) > share * scales[space.owner(j)]) {
                    return false;
                }
            }
            return piece.isWithinWalls(unit);
        }
    }

    private final UnitSpace space;
    private final Field field;
    private final int lineCount;
    private final double tolerance;

    /** Runs that may replace one of a group's, which moves several coordinates at once. */
    private final List<double[]> runs;

    LocalSearch(UnitSpace space, Field field, int lineCount, double tolerance, List<double[]> runs) {
        this.space = space;
        this.field = field;
        this.lineCount = lineCount;
        this.tolerance = tolerance;
        this.runs = runs;
    }

    /** The nearest local maximum: by gradient if anything is continuous, or else by coordinates. */
    LocalMaximum climb(Peak start) {
        if (space.continuousCoordinates().length == 0) {
            Peak top = stride(start, 20);
            return new LocalMaximum(
                    new Peak(space.canonical(top.unit()), top.value()), new double[space.dimension()], space);
        }
        LocalMaximum maximum = slide(start);
        // Scales measured at the foot of a long climb may be wrong at its top.
        for (int again = 0; again < 3 && !maximum.isNear(start.unit(), 2, space); again++) {
            start = maximum.peak();
            maximum = slide(start);
        }
        return maximum;
    }

    private LocalMaximum slide(Peak start) {
        UnitSpace piece = space.pieceAt(start.unit());
        double[] scales = piece.scales(field, start.unit());
        if (!(start.value() > 0)) {
            return new LocalMaximum(start, scales, piece);
        }
        Ascent.Hill hill = new Ascent.Hill() {
            private double value = 1;

            @Override
            public double height(double[] unit) {
                value = field.at(unit);
                return value > 0 ? Math.log(value) : Double.NEGATIVE_INFINITY;
            }

            @Override
            public double[] slope(double[] unit) {
                double[] slope = piece.slopes(field, new double[][] {unit}, new double[][] {scales})[0];
                Columns.scale(slope, 1 / value, slope, slope.length);
                return slope;
            }
        };
        Peak top = Ascent.climb(hill, piece, start.unit(), scales, tolerance, 100);
        double[] reached = top.unit().clone();
        if (!space.twins().allowsOnceParted(reached)) {
            return new LocalMaximum(start, scales, piece);
        }
        double[] unit = space.canonical(reached);
        boolean isReordered = !Arrays.equals(unit, top.unit());
        UnitSpace last = isReordered ? space.pieceAt(unit) : piece;
        return new LocalMaximum(
                new Peak(unit, Math.exp(top.value())), isReordered ? last.scales(field, unit) : scales, last);
    }

    /**
     * Walks a stepped factor uphill one level at a time, climbing again after each step. On a narrow ridge a step alone falls off
     * the ridge, and hides a higher maximum on the next level.
     */
    LocalMaximum walk(LocalMaximum start) {
        LocalMaximum best = start;
        for (int j = 0; j < space.dimension() && space.continuousCoordinates().length > 0; j++) {
            for (int direction = -1;
                    direction <= 1
                            && space.factor(j).levelCount() > 2
                            && !space.factor(j).isCategorical();
                    direction += 2) {
                for (int steps = 0; steps < 50; steps++) {
                    LocalMaximum next = step(best, j, direction);
                    if (!(next.peak().value() > best.peak().value())) {
                        break;
                    }
                    best = next;
                }
            }
        }
        return best;
    }

    private LocalMaximum step(LocalMaximum from, int coordinate, int direction) {
        Factor factor = space.factor(coordinate);
        double[] unit = from.peak().unit().clone();
        int level = factor.nearestLevel(unit[coordinate]) + direction;
        if (level < 0 || level >= factor.levelCount()) {
            return from;
        }
        space.set(unit, coordinate, factor.level(level));
        return space.repair(unit) ? climb(new Peak(unit, field.at(unit))) : from;
    }

    /** Coordinate ascent: moves to the best unit on each line in turn, until no line has a better one. */
    Peak stride(Peak start, int mostSweeps) {
        Peak best = start;
        int moves = space.dimension() + (runs.isEmpty() ? 0 : space.shape().size());
        for (int move = 0, idle = 0; idle < moves && move < mostSweeps * moves; move++, idle++) {
            List<double[]> line = neighbours(best.unit(), move % moves);
            double[] values = field.at(line);
            for (int i = 0; i < values.length; i++) {
                if (values[i] > best.value()) {
                    best = new Peak(line.get(i), values[i]);
                    idle = 0;
                }
            }
        }
        return best;
    }

    /** The local maxima along each line through a unit, from which other maxima may be reached. */
    List<Peak> branches(double[] unit) {
        List<Peak> branches = new ArrayList<>();
        for (int move = 0;
                move < space.dimension() + (runs.isEmpty() ? 0 : space.shape().size());
                move++) {
            List<double[]> line = neighbours(unit, move);
            double[] values = field.at(line);
            boolean unordered = move >= space.dimension() || space.factor(move).isCategorical() || line.size() < 7;
            for (int i = 0; i < values.length; i++) {
                boolean beside = !space.factor(move).isContinuous()
                        && ((i > 0 && Arrays.equals(line.get(i - 1), unit))
                                || (i + 1 < values.length && Arrays.equals(line.get(i + 1), unit)));
                if (unordered || beside || isMaximum(values, i)) {
                    branches.add(new Peak(line.get(i), values[i]));
                }
            }
        }
        return branches;
    }

    static boolean isMaximum(double[] values, int i) {
        return !(i > 0 && values[i - 1] >= values[i]) && !(i + 1 < values.length && values[i + 1] > values[i]);
    }

    private List<double[]> neighbours(double[] unit, int move) {
        if (move < unit.length) {
            return space.line(unit, move, lineCount);
        }
        List<double[]> others = space.twins().swaps(unit, move - unit.length, runs);
        others.addAll(space.twins().copies(unit, move - unit.length));
        return others;
    }
}
