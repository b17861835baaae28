package dev.kiefer.engine.internal.search;

import dev.kiefer.api.Workers;
import dev.kiefer.api.internal.GroupScatter;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Peak;
import dev.kiefer.engine.internal.Computed;
import dev.kiefer.engine.internal.region.UnitSpace;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the high groups of a list of candidates by many {@link SwapWalk}s, from a design's own groups and from random ones. */
record CandidateGroups(UnitSpace space, GroupScatter scatter, Field charge, Workers workers) {

    /** The walks are shared among this many tasks, whatever the number of threads. */
    private static final int TASKS = 8;

    /** The groups that each task reports, which together are more than one round of a solve adds. */
    private static final int KEPT = 64;

    /** For the same work, walks of ten steps found more than walks of fifty or three hundred. */
    private static final int STEPS = 10;

    /** The given groups and the highest ones that were passed, best first. The field has the last word on their values. */
    List<Peak> peaks(Field field, List<double[]> near, SearchEffort.Walks walks, RandomGenerator random) {
        SwapWalk.Members members = new SwapWalk.Members(scatter, charges());
        List<double[]> own = near.stream().filter(space::allows).toList();
        List<double[]> drawn = Stream.generate(() -> space.random(random))
                .limit(TASKS
                        + (long) (walks.work()
                                / STEPS
                                / members.stepCost(space.shape().size())))
                .toList();
        List<double[]> tried = own.stream()
                .filter(group -> random.nextDouble() < walks.ownShare())
                .toList();
        Set<double[]> found = new TreeSet<>(Arrays::compare);
        found.addAll(own);
        workers.map(TASKS, task -> {
                    SwapWalk walk = new SwapWalk(members, space.shape(), candidates());
                    return highest(Stream.concat(visits(walk, tried, task, 1), visits(walk, drawn, task, STEPS)));
                })
                .forEach(found::addAll);
        return Scan.ranked(field, List.copyOf(found));
    }

    /** Each candidate's part of the charge, but for a constant: its share of that for a group of its copies. */
    private double[] charges() {
        int size = space.shape().size();
        double[] charges = charge.at(new Computed<>(
                candidates().size(),
                i -> unit(IntStream.generate(() -> i).limit(size).toArray())));
        Columns.scale(charges, 1.0 / size, charges, charges.length);
        return charges;
    }

    private Stream<SwapWalk.Visit> visits(SwapWalk walk, List<double[]> starts, int task, int steps) {
        return IntStream.iterate(task, i -> i < starts.size(), i -> i + TASKS)
                .boxed()
                .flatMap(i -> walk.from(indices(starts.get(i)), steps).stream());
    }

    private Set<double[]> highest(Stream<SwapWalk.Visit> visits) {
        Set<double[]> kept = new TreeSet<>(Arrays::compare);
        visits.sorted(Comparator.comparingDouble(SwapWalk.Visit::trace).reversed())
                .takeWhile(visit -> kept.size() < KEPT)
                .forEach(visit -> kept.add(space.canonical(unit(visit.group()))));
        return kept;
    }

    private int[] indices(double[] unit) {
        return space.region().points(unit).stream()
                .mapToInt(point -> Collections.binarySearch(candidates(), point, Arrays::compare))
                .toArray();
    }

    private double[] unit(int[] indices) {
        int factors = space.region().factors().size();
        double[] unit = new double[space.dimension()];
        for (int run = 0; run < indices.length; run++) {
            System.arraycopy(candidates().get(indices[run]), 0, unit, run * factors, factors);
        }
        return unit;
    }

    private List<double[]> candidates() {
        return space.region().candidates().orElseThrow();
    }
}
