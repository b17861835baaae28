package dev.kiefer.api.region;

import dev.kiefer.api.numeric.Scratch;
import java.util.List;

/** A number for every unit, such as its sensitivity. Fields are thread-safe. */
@FunctionalInterface
public interface Field {
    /** Writes the value of each lane to {@code out}. */
    void fill(Batch units, double[] out);

    default double at(double[] unit) {
        return at(List.of(unit))[0];
    }

    /** The values of any number of units. */
    default double[] at(List<double[]> units) {
        double[] values = new double[units.size()];
        if (units.isEmpty()) {
            return values;
        }
        try (Scratch scratch = Scratch.open()) {
            double[][] columns = scratch.columns(units.get(0).length);
            double[] out = scratch.column();
            for (int start = 0; start < values.length; start += Batch.CAPACITY) {
                Batch batch = Batch.fill(columns, units, start);
                fill(batch, out);
                System.arraycopy(out, 0, values, start, batch.size());
            }
        }
        return values;
    }

    /** A weighted sum of fields plus a constant. It is a {@link SlopedField} if they all are. */
    static Field sum(List<Field> fields, double[] weights, double constant) {
        return fields.stream().allMatch(SlopedField.class::isInstance)
                ? new FieldSum.Sloped(fields, weights, constant)
                : new FieldSum(fields, weights, constant);
    }
}
