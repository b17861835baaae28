package dev.kiefer.report.internal.figure;

import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.Study;
import dev.kiefer.report.internal.text.ListedUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * What the figures of a design show.
 *
 * @param listed the design's units in the order of the report's table
 */
public record Scene(
        Study study, Shown design, List<ListedUnit> listed, Optional<Shown> rival, Optional<Sensitivity> sensitivity) {
    /** The function to draw with its bound of one; {@code owner} continues "the sensitivity of". */
    public record Sensitivity(Field field, String owner) {}

    /** A design under its name in the key. */
    public record Shown(String label, Design design) {}

    /** The design, its rival and the runs already made. */
    List<Design> designs() {
        List<Design> all = new ArrayList<>(List.of(design.design()));
        rival.ifPresent(other -> all.add(other.design()));
        if (!study.existing().isEmpty()) {
            all.add(Design.tally(study.existing()));
        }
        return all;
    }

    /** A design as single runs, whatever its units. */
    Design runsOf(Design units) {
        return runsOf(units, study.unit());
    }

    static Design runsOf(Design units, UnitShape shape) {
        int width = units.unit(0).length / shape.size();
        List<double[]> runs = new ArrayList<>();
        DoubleStream.Builder weights = DoubleStream.builder();
        for (int i = 0; i < units.size(); i++) {
            for (int run = 0; run < shape.sizeOf(units.unit(i)); run++) {
                runs.add(Arrays.copyOfRange(units.unit(i), run * width, (run + 1) * width));
                weights.add(units.weight(i));
            }
        }
        return Design.of(runs, weights.build().toArray());
    }
}
