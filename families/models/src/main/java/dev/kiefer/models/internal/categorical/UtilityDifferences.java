package dev.kiefer.models.internal.categorical;

import dev.kiefer.api.InputException;
import dev.kiefer.api.expression.Formula;
import dev.kiefer.api.internal.Scatter;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import dev.kiefer.models.internal.predictor.Predicted;
import dev.kiefer.models.internal.predictor.Predictors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The utility of each alternative of a choice set, less that of the last: the baseline logits of the choice. */
record UtilityDifferences(Formula formula, int alternatives) implements Predictors {
    @Override
    public List<String> parameters() {
        return formula.columns();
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

    @Override
    public Predicted across(double[] set, Batch draws, Scratch scratch) {
        int lanes = draws.size();
        double[] last = alternative(set, alternatives - 1);
        double[] baseline = formula.row(last);
        Predicted predicted = new Predicted(scratch.columns(alternatives - 1), lanes);
        for (int a = 0; a < alternatives - 1; a++) {
            double[] point = alternative(set, a);
            double[] differences = formula.row(point);
            double[] values = predicted.values()[a];
            Arrays.fill(values, 0, lanes, offset(point) - offset(last));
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
    Scatter scatter(List<double[]> points, double[] parameters) {
        double[] weights = points.stream()
                .mapToDouble(point -> formula.predictor(point, parameters))
                .toArray();
        double highest = Arrays.stream(weights).max().orElseThrow();
        Arrays.setAll(weights, i -> Math.exp(weights[i] - highest));
        return new Scatter(points.stream().map(formula::row).toList(), weights, new double[parameters.length], 0, true);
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
