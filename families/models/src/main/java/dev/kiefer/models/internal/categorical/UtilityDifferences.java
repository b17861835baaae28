package dev.kiefer.models.internal.categorical;

import dev.kiefer.api.InputException;
import dev.kiefer.api.expression.Formula;
import dev.kiefer.api.internal.GroupScatter;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import dev.kiefer.models.internal.predictor.Predicted;
import dev.kiefer.models.internal.predictor.Predictors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The utility of each alternative of a choice set, less that of the last: the baseline logits of the choice. If there is an opt-out, it
 * is the last, and its utility is the last parameter.
 *
 * @param alternatives those that have settings
 */
record UtilityDifferences(Formula formula, int alternatives, boolean hasOptOut) implements Predictors {

    @Override
    public List<String> parameters() {
        return hasOptOut
                ? Stream.concat(formula.columns().stream(), Stream.of("(opt-out)"))
                        .toList()
                : formula.columns();
    }

    /** How many differences there are. */
    int count() {
        return hasOptOut ? alternatives : alternatives - 1;
    }

    /** The points of one alternative in each set. */
    Batch alternative(Batch sets, int index) {
        int factors = sets.width() / alternatives;
        return sets.slice(index * factors, factors);
    }

    double[] alternative(double[] set, int index) {
        int factors = set.length / alternatives;
        return Arrays.copyOfRange(set, index * factors, (index + 1) * factors);
    }

    @Override
    public Predicted at(Batch sets, double[] parameters, Scratch scratch) {
        if (hasOptOut) {
            return againstOptOut(sets, parameters, scratch);
        }
        int lanes = sets.size();
        Batch last = alternative(sets, alternatives - 1);
        double[][] baseline = formula.view(last, scratch);
        double[] offset = scratch.column();
        formula.offset().evaluate(last, parameters, offset);
        Predicted predicted = new Predicted(scratch.columns(alternatives - 1), lanes);
        for (int a = 0; a < alternatives - 1; a++) {
            Batch points = alternative(sets, a);
            double[][] differences = scratch.columns(baseline.length);
            formula.fill(points, differences);
            for (int j = 0; j < baseline.length; j++) {
                Columns.addScaled(differences[j], -1, baseline[j], lanes);
            }
            formula.predictor(points, differences, parameters, predicted.values()[a]);
            Columns.addScaled(predicted.values()[a], -1, offset, lanes);
            predicted.dependsOn(a, 0, differences);
        }
        return predicted;
    }

    private Predicted againstOptOut(Batch sets, double[] parameters, Scratch scratch) {
        int last = parameters.length - 1;
        Predicted predicted = new Predicted(scratch.columns(alternatives), sets.size());
        for (int a = 0; a < alternatives; a++) {
            Batch points = alternative(sets, a);
            double[][] columns = formula.view(points, scratch);
            formula.predictor(points, columns, parameters, predicted.values()[a]);
            Columns.addScaled(predicted.values()[a], -parameters[last], Predicted.ONE, sets.size());
            predicted.dependsOn(a, 0, columns);
            predicted.dependsOn(a, last, new double[] {-1});
        }
        return predicted;
    }

    @Override
    public Predicted across(double[] set, Batch draws, Scratch scratch) {
        int lanes = draws.size();
        double[] last = alternative(set, alternatives - 1);
        double[] baseline = hasOptOut ? optOutRow() : row(last);
        Predicted predicted = new Predicted(scratch.columns(count()), lanes);
        for (int a = 0; a < count(); a++) {
            double[] point = alternative(set, a);
            double[] differences = row(point);
            double[] values = predicted.values()[a];
            Arrays.fill(values, 0, lanes, offset(point) - (hasOptOut ? 0 : offset(last)));
            for (int j = 0; j < baseline.length; j++) {
                differences[j] -= baseline[j];
                if (differences[j] != 0) {
                    Columns.addScaled(values, differences[j], draws.column(j), lanes);
                }
            }
            predicted.dependsOn(a, 0, differences);
        }
        return predicted;
    }

    /** The weights are the exponentials of the utilities, scaled so that none overflows. */
    GroupScatter scatter(List<double[]> points, double[] parameters) {
        double[] weights = points.stream()
                .mapToDouble(point -> formula.predictor(point, parameters))
                .toArray();
        double optOut = hasOptOut ? parameters[parameters.length - 1] : Double.NEGATIVE_INFINITY;
        double highest = Arrays.stream(weights).reduce(optOut, Math::max);
        Arrays.setAll(weights, i -> Math.exp(weights[i] - highest));
        return new GroupScatter(
                points.stream().map(this::row).toList(), weights, optOutRow(), Math.exp(optOut - highest), true);
    }

    /** The derivatives of an alternative's utility by all the parameters. */
    private double[] row(double[] point) {
        double[] row = formula.row(point);
        return hasOptOut ? Arrays.copyOf(row, row.length + 1) : row;
    }

    /** The same for the opt-out; zeros if there is none. */
    private double[] optOutRow() {
        double[] row = new double[formula.columns().size() + (hasOptOut ? 1 : 0)];
        row[row.length - 1] = hasOptOut ? 1 : 0;
        return row;
    }

    private double offset(double[] point) {
        return formula.offset().evaluate(point, new double[0]);
    }

    @Override
    public Optional<InputException> objection(double[] set, double[] parameters) {
        return IntStream.range(0, alternatives)
                .boxed()
                .flatMap(a -> formula.objection(alternative(set, a)).stream())
                .findFirst();
    }

    @Override
    public boolean isLinear() {
        return true;
    }
}
