package dev.kiefer.engine.internal.search;

import dev.kiefer.api.Workers;
import dev.kiefer.api.region.Peak;
import dev.kiefer.engine.internal.region.UnitSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;

/**
 * Climbs from many starts, highest first. Near an optimum every peak is almost equally high, so a start that is lower than
 * the best maximum may still lead to a higher one: each new maximum sends out starts along the lines through it.
 */
final class Multistart {
    private static final int WAVE = 8;

    /** Starts below this share of the best maximum are left alone. */
    private static final double HOPELESS = 0.3;

    /** Maxima above this share of the best are branched from. */
    private static final double PROMISING = 0.85;

    private static final Comparator<Peak> HIGHEST_FIRST =
            Comparator.comparingDouble(Peak::value).reversed();

    private final UnitSpace space;
    private final LocalSearch local;
    private final Workers workers;
    private final PriorityQueue<Peak> starts = new PriorityQueue<>(HIGHEST_FIRST);
    private final Set<double[]> tried = new TreeSet<>(Arrays::compare);
    private final List<LocalSearch.LocalMaximum> maxima = new ArrayList<>();
    private double best;
    private int branchesLeft;

    Multistart(UnitSpace space, LocalSearch local, Workers workers, int mostBranches) {
        this.space = space;
        this.local = local;
        this.workers = workers;
        this.branchesLeft = mostBranches;
    }

    /** Queues starts, which are climbed from in order of their height. */
    void offer(List<Peak> candidates) {
        for (Peak start : candidates) {
            if (start.value() >= HOPELESS * best) {
                starts.add(start);
            }
        }
    }

    /** Climbs from each of these, whatever its height. */
    void climbAll(List<Peak> wave) {
        List<LocalSearch.LocalMaximum> fresh = new ArrayList<>();
        for (LocalSearch.LocalMaximum maximum : workers.map(wave.size(), i -> local.climb(wave.get(i)))) {
            if (record(maximum)) {
                fresh.add(maximum);
            }
        }
        List<LocalSearch.LocalMaximum> forks = fresh.stream()
                .filter(maximum -> maximum.peak().value() > PROMISING * best)
                .sorted(Comparator.comparing(LocalSearch.LocalMaximum::peak, HIGHEST_FIRST))
                .limit(branchesLeft)
                .toList();
        branchesLeft -= forks.size();
        workers.map(forks.size(), i -> local.walk(forks.get(i))).forEach(this::record);
        workers.map(forks.size(), i -> local.branches(forks.get(i).peak().unit()))
                .forEach(this::offer);
    }

    /** Climbs from the queued starts, and returns every distinct maximum, best first. */
    List<Peak> finish(int mostClimbs) {
        for (int climbs = 0;
                climbs < mostClimbs
                        || (climbs < 4 * mostClimbs
                                && !starts.isEmpty()
                                && starts.element().value() > best); ) {
            List<Peak> wave = new ArrayList<>();
            while (wave.size() < WAVE && !starts.isEmpty() && starts.element().value() >= HOPELESS * best) {
                Peak start = starts.remove();
                double[] unit = space.canonical(start.unit());
                if (tried.add(unit)
                        && maxima.stream()
                                .noneMatch(maximum ->
                                        start.value() <= maximum.peak().value() * (1 + 1e-12)
                                                && maximum.isNear(unit, 0.1, space))) {
                    wave.add(start);
                }
            }
            if (wave.isEmpty()) {
                break;
            }
            climbAll(wave);
            climbs += wave.size();
        }
        List<Peak> peaks = new ArrayList<>(
                maxima.stream().map(LocalSearch.LocalMaximum::peak).toList());
        if (!starts.isEmpty() && starts.element().value() > best) {
            peaks.add(starts.element());
        }
        peaks.sort(HIGHEST_FIRST);
        return peaks;
    }

    private boolean record(LocalSearch.LocalMaximum maximum) {
        best = Math.max(best, maximum.peak().value());
        for (int i = 0; i < maxima.size(); i++) {
            if (maxima.get(i).isNear(maximum.peak().unit(), 0.01, space)) {
                if (maximum.peak().value() > maxima.get(i).peak().value()) {
                    maxima.set(i, maximum);
                }
                return false;
            }
        }
        return maxima.add(maximum);
    }
}
