package dev.kiefer.optimizers.internal.support;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.numeric.Ascent;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Domain;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Space;
import dev.kiefer.api.rule.Restriction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Moves the continuous coordinates of all of a design's units at once by quasi-Newton steps, and in an approximate design
 * the weights too. The slope by a unit's coordinates is its weight times the slope of the sensitivity there.
 */
public final class SupportRefinement implements Ascent.Hill, Domain {
    /** Less work than this is not worth handing to another thread. */
    private static final double WORK_PER_PART = 2e5;

    private static final double STEP = 0.3;

    private final Task task;
    private final Space space;
    private final Design start;

    /** The part of the space within which each unit moves. */
    private final List<Space> pieces;

    private final int size;
    private final int dimension;
    private final double[][] scales;

    /** The scales, but zero for a coordinate that presses against the end of its range. */
    private final double[][] free;

    private Evaluation best;
    private Evaluation last;
    private int evaluations;

    public SupportRefinement(Task task, Evaluation evaluation) {
        this(task, evaluation, null);
    }

    /** If there is a common scale, every unit is given that, and none is measured. */
    public SupportRefinement(Task task, Evaluation evaluation, double @Nullable [] common) {
        this.task = task;
        space = task.space();
        start = evaluation.design();
        size = start.size();
        pieces = start.units().stream().map(space::pieceAt).toList();
        dimension = space.dimension();
        best = evaluation;
        last = evaluation;
        Field sensitivity = evaluation.sensitivity();
        evaluations = common == null ? 7 * size * space.continuousCoordinates().length : 0;
        scales = common != null
                ? Collections.nCopies(size, common).toArray(double[][]::new)
                : byUnit((from, to) -> IntStream.range(from, to)
                        .mapToObj(i -> task.workers().stopped()
                                ? new double[dimension]
                                : pieces.get(i).scales(sensitivity, start.unit(i)))
                        .toArray(double[][]::new));
        free = new double[size][dimension];
    }

    /** How far each coordinate of each unit could move, at the start, before the sensitivity changed much. */
    public double[][] scales() {
        return scales;
    }

    /** One scale that suits every unit, if theirs are much alike. */
    public Optional<double[]> commonScale() {
        double[] common = new double[dimension];
        for (int j : space.continuousCoordinates()) {
            double[] sorted =
                    Arrays.stream(scales).mapToDouble(unit -> unit[j]).sorted().toArray();
            if (sorted[size - 1] > 16 * sorted[0]) {
                return Optional.empty();
            }
            common[j] = sorted[size / 2];
        }
        return Optional.of(common);
    }

    /** About how many sensitivities the work so far amounts to. */
    public double work() {
        return evaluations;
    }

    /** Climbs until a step promises less than the tolerance. */
    public Evaluation run(double tolerance, int mostSteps) {
        double[] x = new double[size * (dimension + 1)];
        double[] steps = new double[x.length];
        double[][] slopes = slopes(best, scales);
        for (int i = 0; i < size; i++) {
            // These scales give every variable a curvature of about one.
            double root = Math.sqrt(Math.max(start.weight(i), 1e-10));
            for (int j = 0; j < dimension; j++) {
                double value = start.unit(i)[j];
                boolean pinned = space.region().isBox()
                        && value
                                == (slopes[i][j] > 0
                                        ? space.factor(j).upper()
                                        : space.factor(j).lower());
                x[i * dimension + j] = value;
                steps[i * dimension + j] = pinned ? 0 : STEP * scales[i][j] / root;
            }
            x[size * dimension + i] = start.weight(i);
            steps[size * dimension + i] = start.isExact() ? 0 : STEP * root;
        }

        for (int k = 0; k < size * dimension; k++) {
            free[k / dimension][k % dimension] = steps[k] == 0 ? 0 : scales[k / dimension][k % dimension];
        }
        Ascent.climb(this, this, x, steps, tolerance, mostSteps);
        return best;
    }

    private double[][] slopes(Evaluation evaluation, double[][] lengths) {
        Field sensitivity = evaluation.sensitivity();
        double[][] units = evaluation.design().units().toArray(double[][]::new);
        return byUnit((from, to) -> {
            List<double[]> slopes = new ArrayList<>();
            // Neighbours in the list that share a piece, as all do without rules, are measured in one batch.
            for (int first = from, end = from; first < to && !task.workers().stopped(); first = end) {
                while (end < to && pieces.get(end).equals(pieces.get(first))) {
                    end++;
                }
                Collections.addAll(
                        slopes,
                        pieces.get(first)
                                .slopes(
                                        sensitivity,
                                        Arrays.copyOfRange(units, first, end),
                                        Arrays.copyOfRange(lengths, first, end)));
            }
            return slopes.size() < to - from ? new double[to - from][dimension] : slopes.toArray(double[][]::new);
        });
    }

    /** Joins the rows of ranges of units, which workers share if the objective is costly. */
    private double[][] byUnit(BiFunction<Integer, Integer, double[][]> rows) {
        int parts = (int)
                Math.min(Math.min(size, 8), size * dimension * task.objective().cost() / WORK_PER_PART);
        return parts < 2
                ? rows.apply(0, size)
                : task.workers().map(parts, part -> rows.apply(size * part / parts, size * (part + 1) / parts)).stream()
                        .flatMap(Arrays::stream)
                        .toArray(double[][]::new);
    }

    private double[] unit(double[] x, int index) {
        return Arrays.copyOfRange(x, index * dimension, (index + 1) * dimension);
    }

    @Override
    public double height(double[] x) {
        List<double[]> units = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            units.add(unit(x, i));
        }
        double[] weights = Arrays.copyOfRange(x, size * dimension, x.length);
        if (Columns.largest(weights, size) == 0
                || task.workers().stopped()
                || (space.shape().distinct() && !units.stream().allMatch(space::allows))) {
            return Double.NEGATIVE_INFINITY;
        }
        Design design = start.isExact() ? Design.exact(units, start.counts()) : Design.of(units, weights);
        if (!restrictions().stream().allMatch(restriction -> restriction.allows(design))) {
            return Double.NEGATIVE_INFINITY;
        }
        last = best.at(design);
        best = last.objective() > best.objective() ? last : best;
        evaluations += size + Effort.overhead(task.objective());
        return last.objective();
    }

    @Override
    public double[] slope(double[] x) {
        Design design = last.design();
        double[] slope = new double[x.length];
        double[][] slopes = slopes(last, free);
        for (int k = 0; k < size * dimension; k++) {
            slope[k] = design.weight(k / dimension) * slopes[k / dimension][k % dimension];
            evaluations += free[k / dimension][k % dimension] > 0 ? 2 : 0;
        }
        if (!start.isExact()) {
            double total = Arrays.stream(x, size * dimension, x.length).sum();
            double[] sensitivities = last.supportSensitivities();
            for (int i = 0; i < size; i++) {
                slope[size * dimension + i] = (sensitivities[i] - 1) / total;
            }
        }
        return slope;
    }

    @Override
    public boolean project(double[] x, double[] steps) {
        for (int i = 0; i < size; i++) {
            double[] unit = unit(x, i);
            if (!pieces.get(i).project(unit, unit(steps, i))) {
                return false;
            }
            System.arraycopy(unit, 0, x, i * dimension, dimension);
            x[size * dimension + i] = Math.max(0, x[size * dimension + i]);
        }
        return restrictions().stream().allMatch(restriction -> nudge(x, restriction));
    }

    private List<Restriction> restrictions() {
        return start.isExact() ? task.rules().restrictions() : List.of();
    }

    private boolean nudge(double[] x, Restriction restriction) {
        Design design =
                Design.exact(IntStream.range(0, size).mapToObj(i -> unit(x, i)).toList(), start.counts());
        Design nudged = restriction.allows(design) ? design : restriction.nudged(design, space);
        for (int i = 0; i < size; i++) {
            System.arraycopy(nudged.unit(i), 0, x, i * dimension, dimension);
        }
        return IntStream.range(0, size).allMatch(i -> pieces.get(i).allows(nudged.unit(i)));
    }

    @Override
    public Consumer<double[]> face(double[] x, double[] steps, double[] slope) {
        List<Consumer<double[]>> faces = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            faces.add(pieces.get(i).face(unit(x, i), unit(steps, i), unit(slope, i)));
        }
        return direction -> {
            for (int i = 0; i < size; i++) {
                double[] own = unit(direction, i);
                faces.get(i).accept(own);
                System.arraycopy(own, 0, direction, i * dimension, dimension);
                int weight = size * dimension + i;
                direction[weight] =
                        steps[weight] == 0 || (x[weight] == 0 && slope[weight] <= 0) ? 0 : direction[weight];
            }
        };
    }
}
