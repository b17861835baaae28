package dev.kiefer.engine.internal.objective;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * (log det M)/p at a draw far in a prior's tail, where the weights of runs underflow although their logarithms still have a finite
 * mean. A lognormal slope does this. All is worked out from those logarithms.
 *
 * @param offset the criterion's objective when M is the identity
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record TailObjective(Univariate model, double[] parameters, double offset, double cost) implements Objective {

    /** The logarithm of a weight below this has no digits left for a difference between runs, so the run tells nothing. */
    private static final double LOWEST = -1e15;

    /** log u at each unit, where u = (dμ/dη)² / (φ V(μ)). */
    private double[] logWeights(Batch units) {
        double[][] predictors = new double[1][units.size()];
        model.predict(units, parameters, Model.Response.PREDICTOR, predictors);
        double logDispersion = Math.log(model.family().dispersion());
        return Arrays.stream(predictors[0])
                .map(eta ->
                        2 * model.link().logSlope(eta) - model.family().logVariance(model.link(), eta) - logDispersion)
                .map(logWeight ->
                        logWeight > LOWEST && Double.isFinite(logWeight) ? logWeight : Double.NEGATIVE_INFINITY)
                .toArray();
    }

    /** A run's information is exp(logWeight) times the outer product of its row. */
    private record Run(double[] row, double logWeight) {}

    private List<Run> runs(Batch units) {
        double[][][] gradients = new double[1][parameters.length][units.size()];
        model.predictionGradients(units, parameters, Model.Response.PREDICTOR, gradients);
        Batch rows = new Batch(gradients[0], units.size());
        double[] logWeights = logWeights(units);
        return IntStream.range(0, units.size())
                .mapToObj(i -> new Run(rows.row(i), logWeights[i]))
                .toList();
    }

    private List<Run> runs(Design design) {
        List<Run> runs = new ArrayList<>();
        double[][] columns = new double[design.unit(0).length][Math.min(Batch.CAPACITY, design.size())];
        for (int start = 0; start < design.size(); start += Batch.CAPACITY) {
            runs.addAll(runs(Batch.fill(columns, design.units(), start)));
        }
        return runs;
    }

    /** The logarithms of the weights u of a design's runs, highest first. */
    double[] logWeights(Design design) {
        List<Run> runs = runs(design);
        return IntStream.range(0, runs.size())
                .filter(i -> design.weight(i) > 0)
                .mapToDouble(i -> -runs.get(i).logWeight())
                .sorted()
                .map(negated -> -negated)
                .toArray();
    }

    @Override
    public Evaluation at(Design design, double smoothing) {
        List<Run> runs = runs(design);
        double[] logWeights = new double[runs.size()];
        Arrays.setAll(logWeights, i -> Math.log(design.weight(i)) + runs.get(i).logWeight());
        return GradedMatrix.of(runs.stream().map(Run::row).toArray(double[][]::new), logWeights)
                .<Evaluation>map(matrix -> new At(this, design, runs, matrix))
                .orElse(Evaluation.singular(design));
    }

    /** A run's coordinates z, and u M⁻¹ z. */
    private record Solved(double[] coordinates, double[] solution) {

        /** g′M⁻¹g. */
        double variance() {
            return Math.abs(Columns.dot(coordinates, solution, solution.length));
        }

        /** (g′M⁻¹h)², for the factor h of another run. */
        double squaredCovariance(Solved other) {
            return Columns.dot(coordinates, other.solution, solution.length)
                    * Columns.dot(other.coordinates, solution, solution.length);
        }
    }

    private record At(TailObjective source, Design design, List<Run> runs, GradedMatrix matrix) implements Evaluation {

        private Solved solved(Run run) {
            double[] coordinates = matrix.coordinates(run.row());
            return new Solved(coordinates, matrix.solve(coordinates, run.logWeight()));
        }

        private int size() {
            return source.parameters.length;
        }

        private Field field(ToDoubleFunction<Solved> value) {
            return (units, out) -> {
                List<Run> others = source.runs(units);
                for (int lane = 0; lane < units.size(); lane++) {
                    out[lane] = value.applyAsDouble(solved(others.get(lane)));
                }
            };
        }

        @Override
        public double objective() {
            return source.offset + matrix.logDeterminant() / size();
        }

        @Override
        public Field sensitivity() {
            return field(run -> run.variance() / size());
        }

        @Override
        public Evaluation at(Design nearby) {
            return source.at(nearby);
        }

        @Override
        public double[][] hessian(int count) {
            List<Solved> all = runs.stream().limit(count).map(this::solved).toList();
            return all.stream()
                    .map(one -> all.stream()
                            .mapToDouble(other -> -one.squaredCovariance(other) / size())
                            .toArray())
                    .toArray(double[][]::new);
        }

        // Fedorov's ratio of determinants.
        @Override
        public Field exchange(int unit, double share) {
            Solved leaving = solved(runs.get(unit));
            double kept = Math.max(0, 1 - share * leaving.variance());
            return field(run -> Math.log(Math.max(
                            Double.MIN_NORMAL,
                            (1 + share * run.variance()) * kept + share * share * run.squaredCovariance(leaving)))
                    / size());
        }
    }
}
