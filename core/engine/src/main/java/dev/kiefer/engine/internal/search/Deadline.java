package dev.kiefer.engine.internal.search;

import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.SlopedField;
import java.io.Serial;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Gives up a search of a field once the time is up. Every step of a search asks for values, so that is where it is checked. */
record Deadline(BooleanSupplier hasPassed) {

    /** What a search of the field finds, unless it had to be given up. */
    <T> Optional<T> search(Field field, Function<Field, T> search) {
        try {
            return Optional.of(search.apply(watched(field)));
        } catch (Passed late) {
            return Optional.empty();
        }
    }

    private Field watched(Field field) {
        return field instanceof SlopedField sloped
                ? new WatchedSlopes(this, sloped)
                : (units, out) -> {
                    check();
                    field.fill(units, out);
                };
    }

    private void check() {
        if (hasPassed.getAsBoolean()) {
            throw new Passed();
        }
    }

    private record WatchedSlopes(Deadline deadline, SlopedField field) implements SlopedField {

        @Override
        public void fill(Batch units, double[] out) {
            deadline.check();
            field.fill(units, out);
        }

        @Override
        public double[] rises(double[] unit, List<double[]> nearby) {
            deadline.check();
            return field.rises(unit, nearby);
        }
    }

    private static final class Passed extends RuntimeException {
        @Serial
        private static final long serialVersionUID = 1;
    }
}
