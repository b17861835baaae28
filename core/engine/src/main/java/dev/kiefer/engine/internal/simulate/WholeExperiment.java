package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.UnitSizes;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * All that is run in one simulated experiment.
 *
 * @param design every unit, with whole counts and any already made
 * @param cohorts the new units, in the groups in which they may be lost
 */
record WholeExperiment(Design design, List<Cohort> cohorts, List<double[]> made, OptionalInt respondents) {

    /** So many participants, each of whom gives the results of all these units or of none. */
    record Cohort(List<double[]> units, int participants) {}

    /** A design whose units are lost one by one. What was done to it is added to the notes. */
    static WholeExperiment of(WorkingStudy study, Design design, Location where, List<String> notes) {
        Design whole = design.isExact() ? design : rounded(study, design, where);
        if (!design.isExact()) {
            notes.add("The design's weights were rounded to " + study.unit().runsIn(whole) + " runs.");
        }
        List<Cohort> cohorts = IntStream.range(0, whole.size())
                .mapToObj(i -> new Cohort(List.of(whole.unit(i)), whole.count(i)))
                .toList();
        return of(study, whole, cohorts, OptionalInt.empty(), notes);
    }

    /** The new units of an exact design, which the cohorts share between them. */
    static WholeExperiment of(
            WorkingStudy study, Design fresh, List<Cohort> cohorts, OptionalInt respondents, List<String> notes) {
        if (!study.existing().isEmpty()) {
            notes.add("Each simulated experiment also has the " + study.unit().runsIn(Design.tally(study.existing()))
                    + " runs listed under existing.");
        }
        return new WholeExperiment(
                joined(fresh.units(), fresh.counts(), study.existing()).orElseThrow(),
                cohorts,
                study.existing(),
                respondents);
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

    /** The units that are left when each participant is lost with the same chance, unless none is. */
    Optional<Design> completed(double dropout, RandomGenerator random) {
        List<double[]> units = new ArrayList<>();
        IntStream.Builder counts = IntStream.builder();
        for (Cohort cohort : cohorts) {
            int left = cohort.participants() - lost(cohort.participants(), dropout, random);
            units.addAll(cohort.units());
            cohort.units().forEach(unit -> counts.add(left));
        }
        return joined(units, counts.build().toArray(), made);
    }

    /** A binomial number, from the geometric gaps between one loss and the next. */
    private static int lost(int participants, double dropout, RandomGenerator random) {
        double rate = -Math.log1p(-dropout);
        int lost = -1;
        for (double passed = 0; passed <= participants; lost++) {
            passed += 1 + Math.floor(random.nextExponential() / rate);
        }
        return lost;
    }

    private static Optional<Design> joined(List<double[]> fresh, int[] freshCounts, List<double[]> made) {
        List<double[]> units = new ArrayList<>(fresh);
        IntStream counts = Arrays.stream(freshCounts);
        if (!made.isEmpty()) {
            Design earlier = Design.tally(made);
            units.addAll(earlier.units());
            counts = IntStream.concat(counts, Arrays.stream(earlier.counts()));
        }
        int[] all = counts.toArray();
        List<double[]> used = IntStream.range(0, all.length)
                .filter(i -> all[i] > 0)
                .mapToObj(units::get)
                .toList();
        return used.isEmpty()
                ? Optional.empty()
                : Optional.of(Design.exact(
                        used, Arrays.stream(all).filter(count -> count > 0).toArray()));
    }
}
