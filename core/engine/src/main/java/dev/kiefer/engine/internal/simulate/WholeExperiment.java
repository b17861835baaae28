package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.UnitSizes;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Turns a design into the whole experiment that is simulated. */
final class WholeExperiment {
    private WholeExperiment() {}

    /** The design with whole counts and any runs already made. What was done to it is added to the notes. */
    static Design of(WorkingStudy study, Design design, Location where, List<String> notes) {
        Design whole = design.isExact() ? design : rounded(study, design, where);
        List<double[]> units = new ArrayList<>(whole.units());
        int[] counts = whole.counts();
        if (!design.isExact()) {
            notes.add("The design's weights were rounded to " + study.unit().runsIn(whole) + " runs.");
        }
        if (!study.existing().isEmpty()) {
            Design made = Design.tally(study.existing());
            units.addAll(made.units());
            counts = IntStream.concat(Arrays.stream(counts), Arrays.stream(made.counts()))
                    .toArray();
            notes.add("Each simulated experiment also has the " + study.unit().runsIn(made)
                    + " runs listed under existing.");
        }
        int[] all = counts;
        return Design.exact(
                IntStream.range(0, all.length)
                        .filter(i -> all[i] > 0)
                        .mapToObj(units::get)
                        .toList(),
                Arrays.stream(all).filter(count -> count > 0).toArray());
    }

    static Design rounded(WorkingStudy study, Design design, Location where) {
        int runs = study.runs()
                .orElseThrow(() -> new InputException(
                        InputException.Kind.INVALID,
                        where,
                        "the design has weights, which do not say how many runs to simulate",
                        "Add --runs N, or runs: to the problem."));
        return UnitSizes.rounded(design, study.unit().unitsIn(runs), study.unit());
    }
}
