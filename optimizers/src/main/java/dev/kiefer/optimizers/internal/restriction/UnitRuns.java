package dev.kiefer.optimizers.internal.restriction;

import dev.kiefer.api.region.Design;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The single runs that the units of a design are made of. */
final class UnitRuns {
    /** A run whose coordinates begin at {@code start} in the unit with some index. */
    record Run(int unit, int start) {}

    private UnitRuns() {}

    /** The runs that are not absent, once for each unit in use. A run has {@code width} factors. */
    static Stream<Run> of(Design design, int width) {
        return IntStream.range(0, design.size())
                .filter(unit -> design.weight(unit) > 0)
                .boxed()
                .flatMap(unit -> IntStream.range(0, design.unit(unit).length / width)
                        .filter(run -> !Double.isNaN(design.unit(unit)[run * width]))
                        .mapToObj(run -> new Run(unit, run * width)));
    }
}
