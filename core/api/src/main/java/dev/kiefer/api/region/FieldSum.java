package dev.kiefer.api.region;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Scratch;
import java.util.Arrays;
import java.util.List;

/** A weighted sum of fields plus a constant. */
class FieldSum implements Field {
    final List<Field> fields;
    final double[] weights;
    private final double constant;

    FieldSum(List<Field> fields, double[] weights, double constant) {
        this.fields = List.copyOf(fields);
        this.weights = weights.clone();
        this.constant = constant;
    }

    @Override
    public void fill(Batch units, double[] out) {
        Arrays.fill(out, 0, units.size(), constant);
        try (Scratch scratch = Scratch.open()) {
            double[] one = scratch.column();
            for (int k = 0; k < weights.length; k++) {
                fields.get(k).fill(units, one);
                Columns.addScaled(out, weights[k], one, units.size());
            }
        }
    }

    /** The sum of fields that all know their slopes. */
    static final class Sloped extends FieldSum implements SlopedField {
        Sloped(List<Field> fields, double[] weights, double constant) {
            super(fields, weights, constant);
        }

        @Override
        public double[] rises(double[] unit, List<double[]> nearby) {
            double[] sum = new double[nearby.size()];
            for (int k = 0; k < weights.length; k++) {
                Columns.addScaled(sum, weights[k], ((SlopedField) fields.get(k)).rises(unit, nearby), sum.length);
            }
            return sum;
        }
    }
}
