package dev.kiefer.report.internal.figure;

import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.NextResult;
import dev.kiefer.engine.Study;
import dev.kiefer.report.internal.text.ListedUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the figures of one or more designs show.
 *
 * @param shown the design that the report is about, and then any that are set beside it
 * @param listed the first design's units as the report's run sheet gives them
 * @param results those of the runs already made, where they are known
 */
public record Scene(Study study, List<Shown> shown, List<ListedUnit> listed, List<NextResult.Observed> results) {

    /**
     * A function to draw against the level one.
     *
     * @param certifies whether it is that behind a certificate, in which any rules are priced; otherwise it is the design's own
     * @param standing a sentence on how efficient the design is, for a reader who is alarmed by a peak; or empty
     */
    public record Sensitivity(Field field, boolean certifies, String standing) {}

    /** A design under its name in the key. */
    public record Shown(String label, Design design, Optional<Sensitivity> sensitivity) {}

    /** Designs of the same name are numbered, so that the key tells them apart. */
    public Scene {
        List<String> labels = shown.stream().map(Shown::label).toList();
        List<Shown> named = new ArrayList<>();
        for (Shown one : shown) {
            int earlier = Collections.frequency(labels.subList(0, named.size()), one.label());
            named.add(
                    Collections.frequency(labels, one.label()) == 1
                            ? one
                            : new Shown(one.label() + " (" + (earlier + 1) + ")", one.design(), one.sensitivity()));
        }
        shown = List.copyOf(named);
    }

    /** The design that the report is about. */
    Shown design() {
        return shown.get(0);
    }

    boolean hasRivals() {
        return shown.size() > 1;
    }

    /** The places among those shown of the designs that have a sensitivity. */
    List<Integer> sensitive() {
        return IntStream.range(0, shown.size())
                .filter(k -> shown.get(k).sensitivity().isPresent())
                .boxed()
                .toList();
    }

    Field sensitivity(int index) {
        return shown.get(index).sensitivity().orElseThrow().field();
    }

    /** The runs of all the designs, and those already made. */
    List<double[]> runs() {
        return Stream.concat(shown.stream().flatMap(one -> one.design().units().stream()), study.existing().stream())
                .flatMap(unit -> study.region().points(unit).stream())
                .toList();
    }

    /** A design as single runs, whatever its units. */
    Design runsOf(Design units) {
        return runsOf(units, study.unit());
    }

    static Design runsOf(Design units, UnitShape shape) {
        int width = units.unit(0).length / shape.size();
        List<double[]> runs = new ArrayList<>();
        List<Integer> owners = new ArrayList<>();
        for (int i = 0; i < units.size(); i++) {
            for (int run = 0; run < shape.sizeOf(units.unit(i)); run++) {
                runs.add(Arrays.copyOfRange(units.unit(i), run * width, (run + 1) * width));
                owners.add(i);
            }
        }
        return units.isExact()
                ? Design.exact(runs, owners.stream().mapToInt(units::count).toArray())
                : Design.of(runs, owners.stream().mapToDouble(units::weight).toArray());
    }
}
