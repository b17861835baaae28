package dev.kiefer.models.internal.predictor;

import dev.kiefer.api.InputException;
import dev.kiefer.api.expression.Formula;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A formula for each predictor with parameters of its own, and perhaps a last one whose terms are added to them all. */
public final class LinearPredictors implements Predictors {
    private final List<Formula> formulas;
    private final int count;
    private final List<String> names;

    public LinearPredictors(List<Formula> own, Optional<Formula> common, List<String> names) {
        this.formulas = Stream.concat(own.stream(), common.stream()).toList();
        this.count = own.size();
        this.names = List.copyOf(names);
    }

    @Override
    public List<String> parameters() {
        return names;
    }

    @Override
    public Predicted at(Batch units, double[] parameters, Scratch scratch) {
        double[][] values = scratch.columns(formulas.size());
        Predicted predicted = new Predicted(Arrays.copyOf(values, count), units.size());
        int first = 0;
        for (int k = 0; k < values.length; k++) {
            double[][] columns = formulas.get(k).view(units, scratch);
            formulas.get(k)
                    .predictor(
                            units, columns, Arrays.copyOfRange(parameters, first, first + columns.length), values[k]);
            for (int a = 0; a < count; a++) {
                if (a == k || k == count) {
                    predicted.dependsOn(a, first, columns);
                }
            }
            first += columns.length;
        }
        addCommon(values, units.size());
        return predicted;
    }

    @Override
    public Predicted across(double[] unit, Batch draws, Scratch scratch) {
        double[][] values = scratch.columns(formulas.size());
        Predicted predicted = new Predicted(Arrays.copyOf(values, count), draws.size());
        int first = 0;
        for (int k = 0; k < values.length; k++) {
            Formula formula = formulas.get(k);
            double[] row = formula.predictorAcross(
                    unit, draws.slice(first, formula.columns().size()), values[k]);
            for (int a = 0; a < count; a++) {
                if (a == k || k == count) {
                    predicted.dependsOn(a, first, row);
                }
            }
            first += row.length;
        }
        addCommon(values, draws.size());
        return predicted;
    }

    private void addCommon(double[][] values, int lanes) {
        for (int a = 0; a < count && values.length > count; a++) {
            Columns.addScaled(values[a], 1, values[count], lanes);
        }
    }

    @Override
    public Optional<InputException> objection(double[] unit, double[] parameters) {
        return formulas.stream()
                .flatMap(formula -> formula.objection(unit).stream())
                .findFirst();
    }

    @Override
    public boolean isLinear() {
        return true;
    }
}
