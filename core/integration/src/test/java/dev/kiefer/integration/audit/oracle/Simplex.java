package dev.kiefer.integration.audit.oracle;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Access1D;

/**
 * The weights w ≥ 0 with the most gain Σ gᵢwᵢ under some rows, by ojAlgo. A row may be missed at a penalty, so there is
 * always an answer.
 */
@SuppressWarnings("ArrayRecordComponent") // Solutions are never compared.
record Simplex(double[] weights, double[] prices, double miss) {
    /** Σ aᵢwᵢ is the allowance, or no more. */
    record Row(double[] loads, boolean isEquality, double allowance) {}

    /** The variables are the weights, scaled so that no load exceeds one, and what each row is under and over by. */
    static Simplex solve(double[] gains, List<Row> rows, double penalty) {
        int size = gains.length;
        double[] scales = new double[size];
        Arrays.setAll(
                scales,
                i -> 1
                        / rows.stream()
                                .mapToDouble(row -> Math.abs(row.loads[i]))
                                .reduce(1, Math::max));
        double[] costs = new double[size + 2 * rows.size()];
        Arrays.setAll(costs, i -> i < size ? -gains[i] * scales[i] : penalty);
        for (int r = 0; r < rows.size(); r++) {
            costs[size + 2 * r] = rows.get(r).isEquality ? penalty : 0;
        }
        LinearSolver.Builder program = LinearSolver.newBuilder(costs);
        for (int r = 0; r < rows.size(); r++) {
            Row row = rows.get(r);
            double[] equation = new double[costs.length];
            Arrays.setAll(equation, i -> i < size ? row.loads[i] * scales[i] : 0);
            equation[size + 2 * r] = 1;
            equation[size + 2 * r + 1] = -1;
            program.equality(Math.abs(row.allowance), Vectors.times(sign(row), equation));
        }
        Optimisation.Result result = program.solve();
        if (!result.getState().isOptimal()) {
            throw new IllegalStateException("the oracle's linear program ended as " + result.getState());
        }
        Access1D<?> duals = result.getDualSolution().orElseThrow().get();
        return new Simplex(
                IntStream.range(0, size)
                        .mapToDouble(i -> scales[i] * result.doubleValue(i))
                        .toArray(),
                IntStream.range(0, rows.size())
                        .mapToDouble(r -> sign(rows.get(r)) * duals.doubleValue(r))
                        .toArray(),
                IntStream.range(size, costs.length)
                        .mapToDouble(i -> costs[i] > 0 ? result.doubleValue(i) : 0)
                        .sum());
    }

    /** The standard form has no negative right side. */
    private static double sign(Row row) {
        return row.allowance < 0 ? -1 : 1;
    }
}
