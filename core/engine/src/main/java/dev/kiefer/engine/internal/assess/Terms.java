package dev.kiefer.engine.internal.assess;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.region.Batch;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.Basis;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;

/** What single runs tell about the parameters of a study's models, apart from their weights: the rows of a regression. */
final class Terms {

    private final List<Study.Member> members;

    Terms(WorkingStudy study) {
        members = study.models();
    }

    /** The dimensions that the runs can estimate, summed over the models. Runs at which a model is undefined add none. */
    int rank(List<double[]> runs) {
        int rank = 0;
        for (Study.Member member : members) {
            double[] parameters = member.prior().mean();
            List<double[]> rows = new ArrayList<>();
            for (double[] run : runs) {
                for (double[] row : rows(member.model().predictive(), parameters, run)) {
                    double largest = Columns.largest(row, row.length);
                    if (largest > Double.MIN_NORMAL && Double.isFinite(largest)) {
                        Columns.scale(row, 1 / largest, row, row.length);
                        rows.add(row);
                    }
                }
            }
            rank += basis(rows).length;
        }
        return rank;
    }

    /** For each run, the gradient of the first model's predictor in coordinates that are orthonormal over the runs. */
    double[][] whitened(List<double[]> runs) {
        Study.Member member = members.get(0);
        double[] parameters = member.prior().mean();
        double[][] basis = basis(runs.stream()
                .map(run -> Arrays.stream(withConstant(member.model().predictive(), parameters, run))
                        .map(value -> Double.isFinite(value) ? value : 0)
                        .toArray())
                .toList());
        return Matrices.transpose(basis);
    }

    /** The gradients of a unit's predictors in the parameters, one row for each. */
    static double[][] gradients(Model model, double[] parameters, double[] unit) {
        double[][][] out = new double[model.predictions(Model.Response.PREDICTOR)][parameters.length][1];
        model.predictionGradients(Batch.of(unit), parameters, Model.Response.PREDICTOR, out);
        return firstLane(out);
    }

    private static double[][] rows(Model model, double[] parameters, double[] run) {
        if (model.unit().size() > 1) {
            return new double[][] {withConstant(model, parameters, run)};
        }
        double[][][] factor = new double[model.rank()][parameters.length][1];
        model.factor(Batch.of(run), parameters, factor);
        return firstLane(factor);
    }

    /** A model that compares the members of a unit learns only from differences, as a regression with an intercept does. */
    private static double[] withConstant(Model model, double[] parameters, double[] run) {
        double[] unit = Collections.nCopies(model.unit().size(), run).stream()
                .flatMapToDouble(Arrays::stream)
                .toArray();
        return DoubleStream.concat(DoubleStream.of(1), Arrays.stream(gradients(model, parameters, unit)[0]))
                .toArray();
    }

    private static double[][] firstLane(double[][][] columns) {
        return Arrays.stream(columns).map(lanes -> new Batch(lanes, 1).row(0)).toArray(double[][]::new);
    }

    /** An orthonormal basis of the columns, which are first scaled so that their squares cannot underflow. */
    private static double[][] basis(List<double[]> rows) {
        double[][] columns = rows.isEmpty() ? new double[0][] : Matrices.transpose(rows.toArray(double[][]::new));
        for (double[] column : columns) {
            Columns.scale(
                    column,
                    1 / Math.max(Double.MIN_NORMAL, Columns.largest(column, column.length)),
                    column,
                    column.length);
        }
        return new Basis(columns).columns();
    }
}
