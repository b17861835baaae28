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
 * the best summit may still lead to a higher one: each new summit sends out starts along the lines through it.
 */
final class Multistart {
    private static final int WAVE = 8;

    /** Starts below this share of the best summit are left alone. */
    private static final double HOPELESS = 0.3;

    /** Summits above this share of the best are branched from. */
    private static final double PROMISING = 0.85;

    private static final Comparator<Peak> HIGHEST_FIRST =
            Comparator.comparingDouble(Peak::value).reversed();

    private final UnitSpace space;
    private final LocalSearch climber;
    private final Workers workers;
    private final PriorityQueue<Peak> starts = new PriorityQueue<>(HIGHEST_FIRST);
    private final Set<double[]> tried = new TreeSet<>(Arrays::compare);
    private final List<LocalSearch.Summit> summits = new ArrayList<>();
    private double best;
    private int branchesLeft;

    Multistart(UnitSpace space, LocalSearch climber, Workers workers, int mostBranches) {
        this.space = space;
        this.climber = climber;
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
        List<LocalSearch.Summit> fresh = new ArrayList<>();
        for (LocalSearch.Summit summit : workers.map(wave.size(), i -> climber.climb(wave.get(i)))) {
            if (record(summit)) {
                fresh.add(summit);
            }
        }
        List<LocalSearch.Summit> forks = fresh.stream()
                .filter(summit -> summit.peak().value() > PROMISING * best)
                .sorted(Comparator.comparing(LocalSearch.Summit::peak, HIGHEST_FIRST))
                .limit(branchesLeft)
                .toList();
        branchesLeft -= forks.size();
        workers.map(forks.size(), i -> climber.walk(forks.get(i))).forEach(this::record);
        workers.map(forks.size(), i -> climber.branches(forks.get(i).peak().unit()))
                .forEach(this::offer);
    }

    /** Climbs from the queued starts, and returns every distinct summit, best first. */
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
                        && summits.stream()
                                .noneMatch(
                                        summit -> start.value() <= summit.peak().value() * (1 + 1e-12)
                                                && summit.isNear(unit, 0.1, space))) {
                    wave.add(start);
                }
            }
            if (wave.isEmpty()) {
                break;
            }
            climbAll(wave);
            climbs += wave.size();
        }
        List<Peak> peaks =
                new ArrayList<>(summits.stream().map(LocalSearch.Summit::peak).toList());
        if (!starts.isEmpty() && starts.element().value() > best) {
            peaks.add(starts.element());
        }
        peaks.sort(HIGHEST_FIRST);
        return peaks;
    }

    private boolean record(LocalSearch.Summit summit) {
        best = Math.max(best, summit.peak().value());
        for (int i = 0; i < summits.size(); i++) {
            if (summits.get(i).isNear(summit.peak().unit(), 0.01, space)) {
                if (summit.peak().value() > summits.get(i).peak().value()) {
                    summits.set(i, summit);
                }
                return false;
            }
        }
        return summits.add(summit);
    }
}
