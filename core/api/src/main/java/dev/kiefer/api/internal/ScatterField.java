package dev.kiefer.api.internal;

import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Field;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A field on groups of runs that is, but for a constant, the trace of their {@link GroupScatter} less a charge. At a few units it may be
 * lower than that.
 *
 * @param scatter gives that of some points, unless the model's information has another form
 * @param charge a sum over the runs of a group, plus a constant
 */
public record ScatterField(Field field, Function<List<double[]>, Optional<GroupScatter>> scatter, Field charge)
        implements Field {

    public ScatterField(Field field, Function<List<double[]>, Optional<GroupScatter>> scatter) {
        this(field, scatter, Field.sum(List.of(), new double[0], 0));
    }

    @Override
    public void fill(Batch units, double[] out) {
        field.fill(units, out);
    }

    /** A positive multiple of any field plus a constant, which keeps the scatter if the field has one. */
    public static Field scaled(Field field, double multiple, double constant) {
        Field scaled = Field.sum(List.of(field), new double[] {multiple}, constant);
        return field instanceof ScatterField known
                ? new ScatterField(
                        scaled,
                        points -> known.scatter.apply(points).map(own -> own.times(multiple)),
                        Field.sum(List.of(known.charge), new double[] {multiple}, 0))
                : scaled;
    }

    /** This scatter, for a field that is lower by a further charge. */
    ScatterField charged(Field net, Field more) {
        return new ScatterField(net, scatter, Field.sum(List.of(charge, more), new double[] {1, 1}, 0));
    }
}
