package dev.kiefer.criteria.internal.discrimination;

import dev.kiefer.api.model.Divergence;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.RowSpace;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Design;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Σ wᵢ KL(model ‖ rival) on one design, as a function of the rival's parameters. Matrices are {@code [parameter][unit]}. */
final class LackOfFit {
    /**
     * The engine keeps a singular design regular with a trace of weight on other units, at most this much. A curve may be far larger
     * there than on the design, so against a nonlinear rival the trace would rule out fits that the design itself does not.
     */
    private static final double TRACE = 1e-9;

    /** A gradient that changes by a smaller share than this is the same but for rounding. */
    private static final double SAME = 1e-9;

    final Rival rival;
    final double[] truth;
    final Design design;
    private final double[] weights;
    private final List<Batch> batches = new ArrayList<>();
    private final List<Divergence.Target> targets = new ArrayList<>();

    LackOfFit(Rival rival, double[] truth, Design design) {
        this.rival = rival;
        this.truth = truth;
        this.design = design;
        weights = design.weights();
        Arrays.setAll(weights, i -> weights[i] <= TRACE && !rival.isLinear() ? 0 : weights[i]);
        for (int start = 0; start < design.size(); start += Batch.CAPACITY) {
            Batch batch = Batch.fill(
                    new double[design.unit(0).length][Math.min(Batch.CAPACITY, design.size() - start)],
                    design.units(),
                    start);
            batches.add(batch);
            targets.add(rival.divergence.from(batch, truth));
        }
    }

    private interface Writer {
        void write(int batch, double[][][] out);
    }

    /** Joins what is written for each batch as {@code [group][row][lane]} into {@code [row][group * units + unit]}. */
    private double[][] gather(int groups, int rows, Writer writer) {
        double[][] all = new double[rows][groups * design.size()];
        try (Scratch scratch = Scratch.open()) {
            double[][][] out = scratch.columns(groups, rows);
            for (int b = 0; b < batches.size(); b++) {
                writer.write(b, out);
                for (int group = 0; group < groups; group++) {
                    for (int row = 0; row < rows; row++) {
                        System.arraycopy(
                                out[group][row],
                                0,
                                all[row],
                                group * design.size() + b * Batch.CAPACITY,
                                batches.get(b).size());
                    }
                }
            }
        }
        return all;
    }

    double[] divergences(double[] parameters) {
        return gather(1, 1, (b, out) -> targets.get(b).fill(parameters, out[0][0]))[0];
    }

    double[][] gradients(double[] parameters) {
        return gather(1, parameters.length, (b, out) -> targets.get(b).gradient(parameters, out[0]));
    }

    /**
     * Lengthens the factor of each unit that is far off to g/√(2 KL), where g is its gradient. Out in a tail the rival's own information
     * vanishes while the divergence keeps growing, and a scoring step would strand the unit there.
     */
    void stiffen(double[][] factors, double[][] gradients, double[] divergences) {
        for (int i = 0; i < divergences.length && rival.isConvex && rival.divergence.rank() == 1; i++) {
            if (divergences[i] > 1) {
                double own = 0;
                double secant = 0;
                for (int j = 0; j < factors.length; j++) {
                    own += Math.abs(factors[j][i]);
                    secant += Math.abs(gradients[j][i]);
                }
                double scale = 1 / Math.sqrt(2 * divergences[i]);
                for (int j = 0; j < factors.length && Double.isFinite(secant) && secant * scale > 2 * own; j++) {
                    factors[j][i] = scale * gradients[j][i];
                }
            }
        }
    }

    /** The rival's own factors, column after column; zero where they are undefined. */
    double[][] factors(double[] parameters) {
        return finite(gather(
                rival.divergence.rank(),
                parameters.length,
                (b, out) -> rival.divergence.factor(batches.get(b), parameters, out)));
    }

    /** A model's predictors, one after another. */
    double[] predictors(Model model, double[] parameters) {
        return gather(
                model.predictions(Model.Response.PREDICTOR),
                1,
                (b, out) -> model.predict(
                        batches.get(b),
                        parameters,
                        Model.Response.PREDICTOR,
                        Arrays.stream(out).map(one -> one[0]).toArray(double[][]::new)))[0];
    }

    /** The gradients of the rival's. */
    double[][] predictorGradients(double[] parameters) {
        return finite(gather(
                rival.model.predictions(Model.Response.PREDICTOR),
                parameters.length,
                (b, out) ->
                        rival.model.predictionGradients(batches.get(b), parameters, Model.Response.PREDICTOR, out)));
    }

    /** All but a set of parameters in which the predictors are jointly linear: none of them changes the gradient of any. */
    boolean[] nonlinear(double[] at) {
        double[][] gradients = predictorGradients(at);
        boolean[] found = new boolean[at.length];
        for (int j = 0; j < at.length; j++) {
            double[] moved = at.clone();
            moved[j] = at[j] == 0 ? 0.1 : 1.1 * at[j];
            double[][] changed = predictorGradients(moved);
            for (int k = 0; k <= j; k++) {
                Columns.addScaled(changed[k], -1, gradients[k], changed[k].length);
                found[j] |= !found[k]
                        && Columns.largest(changed[k], changed[k].length)
                                >= SAME * Columns.largest(gradients[k], changed[k].length);
            }
        }
        return found;
    }

    static double[][] finite(double[]... rows) {
        for (double[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                row[i] = Double.isFinite(row[i]) ? row[i] : 0;
            }
        }
        return rows;
    }

    /** The weight of the unit that an element of any of these arrays belongs to. */
    double weight(int element) {
        return weights[element < weights.length ? element : element % weights.length];
    }

    int weightedUnits() {
        return (int) Arrays.stream(weights).filter(weight -> weight > 0).count();
    }

    /** The index of a random one of the units that have weight. */
    int anyUnit(RandomGenerator random) {
        return IntStream.range(0, weights.length)
                .filter(i -> weights[i] > 0)
                .skip(random.nextInt(weightedUnits()))
                .findFirst()
                .orElseThrow();
    }

    /** The weighted sum, to which a unit of no weight adds nothing even if it is infinite. */
    double sum(double[] values) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            double weight = weight(i);
            sum += weight > 0 ? weight * values[i] : 0;
        }
        return sum;
    }

    /** The largest size at a unit that has weight. */
    double largest(double[] values) {
        double largest = 0;
        for (int i = 0; i < values.length; i++) {
            largest = weight(i) > 0 ? Math.max(largest, Math.abs(values[i])) : largest;
        }
        return largest;
    }

    double[] gradient(double[] parameters) {
        return Arrays.stream(gradients(parameters)).mapToDouble(this::sum).toArray();
    }

    /** The root of Σ w g g′ over the columns g of a matrix. */
    RowSpace weighted(double[][] matrix) {
        return weighted(matrix, 0);
    }

    /** The same with every weight raised by an amount. */
    RowSpace weighted(double[][] matrix, double raise) {
        double[] roots = new double[matrix[0].length];
        Arrays.setAll(roots, i -> Math.sqrt(weight(i) + raise));
        double[][] columns = new double[matrix.length][roots.length];
        for (int j = 0; j < matrix.length; j++) {
            Columns.multiply(columns[j], roots, matrix[j], roots.length);
        }
        RowSpace rows = new RowSpace(matrix.length);
        rows.add(columns, roots.length);
        return rows;
    }
}
