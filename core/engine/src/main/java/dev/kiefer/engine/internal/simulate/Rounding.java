package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Turns a design into the whole experiment that is simulated. */
final class Rounding {
    private Rounding() {}

    /** The design with whole counts and any runs already made. What was done to it is added to the notes. */
    static Design exact(WorkingStudy study, Design design, Location where, List<String> notes) {
        List<double[]> units = new ArrayList<>(design.units());
        int[] counts = design.isExact() ? design.counts() : apportion(study, design, where);
        if (!design.isExact()) {
            notes.add("The design's weights were rounded to " + study.runs().orElseThrow() + " runs.");
        }
        if (!study.existing().isEmpty()) {
            Design made = Design.tally(study.existing());
            units.addAll(made.units());
            counts = IntStream.concat(Arrays.stream(counts), Arrays.stream(made.counts()))
                    .toArray();
            notes.add("Each simulated experiment also has the "
                    + made.total() * study.unit().runsPerUnit() + " runs listed under existing.");
        }
        int[] all = counts;
        return Design.exact(
                IntStream.range(0, all.length)
                        .filter(i -> all[i] > 0)
                        .mapToObj(units::get)
                        .toList(),
                Arrays.stream(all).filter(count -> count > 0).toArray());
    }

    /** Adams's apportionment, which Pukelsheim and Rieder call efficient: each further unit goes where nᵢ/wᵢ is least. */
    private static int[] apportion(WorkingStudy study, Design design, Location where) {
        int runs = study.runs()
                .orElseThrow(() -> new InputException(
                        InputException.Kind.INVALID,
                        where,
                        "the design has weights, which do not say how many runs to simulate",
                        "Add --runs N, or runs: to the problem."));
        int[] counts = new int[design.size()];
        PriorityQueue<Integer> queue = new PriorityQueue<>(Comparator.<Integer>comparingDouble(
                        i -> design.weight(i) > 0 ? counts[i] / design.weight(i) : Double.POSITIVE_INFINITY)
                .thenComparingDouble(i -> -design.weight(i))
                .thenComparingInt(i -> i));
        IntStream.range(0, counts.length).forEach(queue::add);
        for (int left = runs / study.unit().runsPerUnit(); left > 0; left--) {
            int poorest = queue.remove();
            counts[poorest]++;
            queue.add(poorest);
        }
        return counts;
    }
}
