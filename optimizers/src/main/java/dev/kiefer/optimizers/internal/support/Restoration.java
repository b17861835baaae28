package dev.kiefer.optimizers.internal.support;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.numeric.BoundedQuadratic;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Space;
import dev.kiefer.api.rule.Rules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Brings a design that breaks the linear rules back to them, by the shortest move of its continuous coordinates and, if it is
 * approximate, of its weights. Each step solves the linearised rules.
 */
public final class Restoration {
    /** Newton's method needs a few steps, and one more for each coordinate that reaches the end of its range. */
    private static final int MOST_STEPS = 25;

    /** The rules are met this closely, relative to their scales, so that the totals print as the user's own bounds. */
    private static final double ACCURACY = 1e-13;

    private final Rules rules;
    private final Design start;
    private final int dimension;
    private final List<Space> pieces;

    /** The typical step of each variable: the coordinates of each unit in turn, and then the weights. Zero holds it fixed. */
    private final double[] steps;

    private final double[][] scales;

    /** The move is shortest in the scales of the evaluation's sensitivity. */
    public Restoration(Task task, Evaluation evaluation) {
        this(task, evaluation.design(), (piece, unit) -> piece.scales(evaluation.sensitivity(), unit));
    }

    /** The move is shortest in the scales that {@code measure} gives for a unit in its piece. */
    public Restoration(Task task, Design design, BiFunction<Space, double[], double[]> measure) {
        rules = task.rules();
        start = design;
        dimension = task.space().dimension();
        pieces = design.units().stream().map(task.space()::pieceAt).toList();
        scales = IntStream.range(0, design.size())
                .mapToObj(i -> measure.apply(pieces.get(i), design.unit(i)))
                .toArray(double[][]::new);
        steps = new double[design.size() * (dimension + 1)];
        for (int i = 0; i < design.size(); i++) {
            double root = Math.sqrt(design.weight(i));
            for (int j = 0; j < dimension && root > 0; j++) {
                steps[i * dimension + j] = scales[i][j] / root;
            }
            steps[design.size() * dimension + i] = design.isExact() ? 0 : root;
        }
    }

    /** A move of the weights alone. */
    public static Restoration ofWeights(Task task, Design design) {
        return new Restoration(task, design, (piece, unit) -> new double[unit.length]);
    }

    public Optional<Design> run() {
        Design design = start;
        for (int step = 0; step < MOST_STEPS; step++) {
            Optional<Design> next = step(design);
            if (next.isEmpty()) {
                break;
            }
            design = next.get();
        }
        return Optional.of(design).filter(rules::rowsHoldFor);
    }

    /** The next design; none if the rows are met, or nothing can move them. */
    private Optional<Design> step(Design design) {
        double[][] excesses = rules.excesses(design.units());
        double[] weights = design.weights();
        if (IntStream.range(0, excesses.length).allMatch(row -> isMet(row, excesses[row], weights))) {
            return Optional.empty();
        }
        List<double[]> normals = new ArrayList<>();
        List<Double> misses = new ArrayList<>();
        boolean isBroken = false;
        for (int row = 0; row < excesses.length; row++) {
            double mean = Columns.dot(excesses[row], weights, weights.length);
            double[] normal = normal(design, row, excesses[row]);
            double length = Math.sqrt(Columns.dot(normal, normal, normal.length));
            for (int sign = rules.isEquality(row) ? -1 : 1; sign <= 1 && length > 0; sign += 2) {
                isBroken |= !isMet(row, excesses[row], weights);
                normals.add(Matrices.times(sign / length, new double[][] {normal})[0]);
                misses.add(sign * mean / length);
            }
        }
        if (!isBroken) {
            return Optional.empty();
        }
        double[][] rows = normals.toArray(double[][]::new);
        double[] multipliers = BoundedQuadratic.minimise(
                Matrices.gram(Matrices.transpose(rows)),
                misses.stream().mapToDouble(miss -> miss).toArray(),
                new double[rows.length],
                0);
        double[] move = new double[steps.length];
        Columns.combine(move, multipliers, rows, rows.length, move.length);
        Columns.multiply(move, move, steps, move.length);
        return moved(design, move);
    }

    private boolean isMet(int row, double[] excesses, double[] weights) {
        double mean = Columns.dot(excesses, weights, weights.length);
        return (rules.isEquality(row) ? Math.abs(mean) : mean) <= ACCURACY * rules.scale(row);
    }

    /** The slope of a row's mean excess by each variable, times its step. */
    private double[] normal(Design design, int row, double[] excesses) {
        double[] normal = new double[steps.length];
        for (int i = 0; i < design.size(); i++) {
            double[] slope = pieces.get(i)
                    .slopes(rules.excess(row), new double[][] {design.unit(i)}, new double[][] {scales[i]})[0];
            for (int j = 0; j < dimension; j++) {
                normal[i * dimension + j] = design.weight(i) * slope[j];
            }
            normal[design.size() * dimension + i] = excesses[i];
        }
        Columns.multiply(normal, normal, steps, normal.length);
        return normal;
    }

    /** Subtracts a move. A variable that cannot make most of it is at a bound, and stays there. */
    private Optional<Design> moved(Design design, double[] move) {
        List<double[]> units = new ArrayList<>();
        double[] weights = design.weights();
        for (int i = 0; i < design.size(); i++) {
            double[] unit = design.unit(i).clone();
            Columns.addScaled(unit, -1, Arrays.copyOfRange(move, i * dimension, (i + 1) * dimension), dimension);
            double[] wanted = unit.clone();
            boolean isAllowed =
                    pieces.get(i).project(unit, scales[i]) && pieces.get(i).allows(unit);
            units.add(isAllowed ? unit : design.unit(i));
            for (int j = 0, k = i * dimension; j < dimension; j++, k++) {
                steps[k] = Math.abs(units.get(i)[j] - wanted[j]) > Math.abs(move[k]) / 8 ? 0 : steps[k];
            }
            int k = design.size() * dimension + i;
            weights[i] = Math.max(0, weights[i] - move[k]);
            steps[k] = weights[i] == 0 ? 0 : steps[k];
        }
        if (design.isExact()) {
            return Optional.of(Design.exact(units, design.counts()));
        }
        double sum = Arrays.stream(weights).sum();
        return sum > 0 && Double.isFinite(sum) ? Optional.of(Design.of(units, weights)) : Optional.empty();
    }
}
