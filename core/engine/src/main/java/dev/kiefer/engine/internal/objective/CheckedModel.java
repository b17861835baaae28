package dev.kiefer.engine.internal.objective;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Tangent;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Region;
import dev.kiefer.engine.internal.InvalidAnswer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A model as the objectives see it: with any prior information, and with its undefined points turned into errors.
 *
 * @param priorRows rows whose outer products sum to the prior information of one unit
 * @param location where the model was written
 */
public record CheckedModel(Model model, Region region, List<double[]> priorRows, Location location) {
    /** Stands in for a sensitivity that overflows, as it can at a very poor design. */
    private static final double HUGE = 1e280;

    public int size() {
        return model.parameters().size();
    }

    /** The factors of some units as {@code [parameter][unit * rank + column]}. */
    public double[][] factors(List<double[]> units, double[] parameters) {
        int rank = model.rank();
        double[][] all = new double[parameters.length][units.size() * rank];
        try (Scratch scratch = Scratch.open()) {
            double[][] columns = scratch.columns(units.get(0).length);
            double[][][] factor = scratch.columns(rank, parameters.length);
            for (int start = 0; start < units.size(); start += Batch.CAPACITY) {
                Batch batch = Batch.fill(columns, units, start);
                model.factor(batch, parameters, factor);
                for (int j = 0; j < parameters.length; j++) {
                    for (int column = 0; column < rank; column++) {
                        double[] from = factor[column][j];
                        for (int lane = 0; lane < batch.size(); lane++) {
                            all[j][(start + lane) * rank + column] = from[lane];
                        }
                    }
                }
            }
        }
        return all;
    }

    /** The {@link #factors}, or an error if the model is undefined at one of the units. */
    public double[][] definedFactors(List<double[]> units, double[] parameters) {
        double[][] factors = factors(units, parameters);
        if (!isFinite(factors)) {
            units.forEach(unit -> check(unit, parameters));
        }
        return factors;
    }

    private static boolean isFinite(double[][] factors) {
        for (double[] row : factors) {
            if (!Double.isFinite(Columns.largest(row, row.length))) {
                return false;
            }
        }
        return true;
    }

    private boolean isDefinedAt(double[] unit, double[] parameters) {
        return isFinite(factors(List.of(unit), parameters));
    }

    /** Throws if the model is undefined at the unit. */
    public void check(double[] unit, double[] parameters) {
        if (!isDefinedAt(unit, parameters)) {
            throw fault(unit, parameters);
        }
    }

    /** What to use for a sensitivity that is not finite: NaN just outside the region, where differences may reach. */
    double mend(double[] unit, double[] parameters) {
        if (isDefinedAt(unit, parameters)) {
            return HUGE;
        }
        if (region.space(model.unit()).isInside(unit)) {
            throw fault(unit, parameters);
        }
        return Double.NaN;
    }

    private RuntimeException fault(double[] unit, double[] parameters) {
        String place = "at " + region.describe(unit);
        Optional<InputException> objection = model.objection(unit, parameters);
        if (objection.isPresent()) {
            InputException found = objection.get();
            Location line = found.orAt(location).location();
            return new InputException(found.kind(), line, place + ", " + found.reason(), found.remedy());
        }
        if (Arrays.stream(factors(List.of(unit), parameters))
                .flatMapToDouble(Arrays::stream)
                .anyMatch(Double::isInfinite)) {
            return new InputException(
                    InputException.Kind.UNDEFINED,
                    location,
                    place + ", the information of a run is too large to compute",
                    "Narrow the ranges of the factors, or check the parameters.");
        }
        return new InvalidAnswer(Model.class, null, "returned NaN " + place);
    }

    /** The rough cost of one unit's sensitivity at one parameter vector. */
    public double cost() {
        int rank = model.rank();
        return rank * (size() * (size() + 5) / 2.0 + 40 * rank) * model.effort();
    }

    static Tangent checked(Tangent tangent) {
        Optional<double[][]> rows = tangent.rows();
        double sum = rows.isPresent() ? Matrices.inner(rows.get(), rows.get()) : 1;
        if (Double.isNaN(tangent.objective()) || Double.isNaN(sum)) {
            throw new InvalidAnswer(Criterion.class, null, "returned NaN");
        }
        return tangent;
    }
}
