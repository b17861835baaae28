package dev.kiefer.engine.internal.objective;

import dev.kiefer.api.internal.Scatter;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Field;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A field on groups of runs that rises with the trace of their {@link Scatter}.
 *
 * @param scatter gives that of some points, unless the model's information has another form
 */
public record ScatterField(Field field, Function<List<double[]>, Optional<Scatter>> scatter) implements Field {

    @Override
    public void fill(Batch units, double[] out) {
        field.fill(units, out);
    }

    /** A field that rises with another, and so has any scatter that the other has. */
    static Field risingWith(Field other, Field field) {
        return other instanceof ScatterField known ? new ScatterField(field, known.scatter) : field;
    }
}
