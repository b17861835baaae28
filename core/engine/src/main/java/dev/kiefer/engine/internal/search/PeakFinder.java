package dev.kiefer.engine.internal.search;

import dev.kiefer.api.Workers;
import dev.kiefer.api.internal.ScatterField;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Peak;
import dev.kiefer.engine.internal.region.Enumeration;
import dev.kiefer.engine.internal.region.UnitSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the peaks of positive fields on a space. A finite space is scanned whole where that is affordable. Any other is
 * searched from the local maxima on a lattice, from seeds in steep places, from a design's own units and from random
 * ones.  {@link SearchEffort} says how hard it looks.
 */
public final class PeakFinder {

    /**
     * The result of a thorough search.
     *
     * @param peaks best first
     * @param enumerated whether every unit was checked
     * @param complete false if the time ran out, so that the peaks are only the design's own units, and bound nothing
     */
    public record Survey(List<Peak> peaks, boolean enumerated, boolean complete) {}

    /** On each side of a rule's condition, one of the best seeds is climbed from for every so many values that a line has. */
    private static final int SEEDS_PER_CLIMB = 4;

    private final Discretisation discretisation;
    private final UnitSpace space;
    private final List<double[]> seeds;
    private final double cost;
    private final Workers workers;
    private final SearchEffort effort;

    /** A finder that knows no model. The cost is that of one value of the fields to be searched. */
    public PeakFinder(Discretisation discretisation, double cost, Workers workers) {
        this(discretisation, List.of(), new SearchEffort(discretisation.space(), cost), workers);
    }

    PeakFinder(Discretisation discretisation, List<double[]> seeds, SearchEffort effort, Workers workers) {
        this.effort = effort;
        this.discretisation = discretisation;
        this.space = effort.space();
        this.seeds = seeds;
        this.cost = effort.cost();
        this.workers = workers;
    }

    /** This finder for a solve with a given tolerance, which need not climb to the very top of a peak. */
    public PeakFinder within(double tolerance) {
        return new PeakFinder(discretisation, seeds, effort.within(tolerance), workers);
    }

    /** This finder with the time of one phase of the job. */
    public PeakFinder during(Workers phase) {
        return new PeakFinder(discretisation, seeds, effort, phase);
    }

    /** Units spread over the informative part of the space; all of them, if there are few. */
    public List<double[]> candidates() {
        if (space.shape().isUneven()) {
            return eachSize().candidates();
        }
        if (!discretisation.listed().isEmpty()) {
            return discretisation.listed();
        }
        Lattice lattice = discretisation.lattice(effort.quick().lattice());
        List<double[]> units = new ArrayList<>(lattice.units());
        units.addAll(seeds);
        RandomGenerator random = new SplittableRandom(2);
        for (int count = lattice.resolution() < 5 ? 100 + 10 * space.dimension() : 8; count > 0; count--) {
            units.add(space.canonical(space.random(random)));
        }
        return units;
    }

    /** High units from a quick search, best first. Different rounds use different random starts. */
    public List<Peak> scout(Field field, List<double[]> near, int round) {
        if (space.shape().isUneven()) {
            return eachSize().peaks(field, near, (finder, own, units) -> finder.scout(own, units, round));
        }
        Optional<Enumeration> all =
                discretisation.enumeration().filter(units -> effort.affordsQuickScan(units, near.size()) || mustScan());
        return deadline(all, workers::stopped)
                .search(
                        field,
                        watched -> all.isPresent()
                                ? Scan.highest(watched, all.get(), SearchEffort.KEPT, cost, workers)
                                : walked(field, watched, near, effort.quickWalks(), round)
                                        .orElseGet(() ->
                                                search(watched, withCorners(watched, near), effort.quick(), round)))
                .orElseGet(() -> Scan.ranked(field, near));
    }

    /** A search that a certificate can rest on, unless the job becomes overdue. */
    public Survey survey(Field field, List<double[]> near, int round) {
        if (space.shape().isUneven()) {
            return eachSize().survey(field, near, (finder, own, units) -> finder.survey(own, units, round));
        }
        Optional<Enumeration> all = provable();
        return deadline(all, workers::overdue)
                .search(field, watched -> new Survey(peaks(field, watched, near, round), all.isPresent(), true))
                .orElseGet(() -> new Survey(Scan.ranked(field, near), false, false));
    }

    /** The peaks of that search, however long it takes. */
    public List<Peak> peaks(Field field, List<double[]> near, int round) {
        if (space.shape().isUneven()) {
            return eachSize().peaks(field, near, (finder, own, units) -> finder.peaks(own, units, round));
        }
        return peaks(field, field, near, round);
    }

    private List<Peak> peaks(Field field, Field watched, List<double[]> near, int round) {
        return provable()
                .map(all -> Scan.highest(watched, all, SearchEffort.KEPT, cost, workers))
                .or(() -> walked(field, watched, near, effort.thoroughWalks(), round))
                .orElseGet(() -> climbed(watched, near, round));
    }

    private List<Peak> climbed(Field field, List<double[]> near, int round) {
        List<double[]> starts = withCorners(field, near);
        for (int j : hasManyCorners() ? space.continuousCoordinates() : new int[0]) {
            Scan.highest(field, space.edges(j), effort.edgeStarts(), cost, workers)
                    .forEach(peak -> starts.add(peak.unit()));
        }
        return search(field, starts, effort.thorough(near.size()), round);
    }

    private EachSize eachSize() {
        return new EachSize(space, size -> {
            UnitSpace own = space.ofSize(size);
            return new PeakFinder(
                    discretisation.ofSize(size),
                    seeds.stream()
                            .map(seed -> Arrays.copyOf(seed, own.dimension()))
                            .toList(),
                    new SearchEffort(own, cost, effort.precision()),
                    workers);
        });
    }

    private Optional<Enumeration> provable() {
        return discretisation.enumeration().filter(units -> effort.affordsProof(units) || mustScan());
    }

    private Deadline deadline(Optional<Enumeration> scanned, BooleanSupplier hasPassed) {
        return new Deadline(effort.isBrief(scanned) ? () -> false : hasPassed);
    }

    /** The peaks among groups of candidates, if the field has a form that makes walks among them cheap. */
    private Optional<List<Peak>> walked(
            Field field, Field watched, List<double[]> near, SearchEffort.Walks walks, int round) {
        if (!space.isListedGroup() || !(field instanceof ScatterField known)) {
            return Optional.empty();
        }
        return known.scatter()
                .apply(space.region().candidates().orElseThrow())
                .map(scatter -> new CandidateGroups(space, scatter, known.charge(), workers)
                        .peaks(watched, near, walks, new SplittableRandom(round)));
    }

    /** With many factors the peaks lie on corners and edges, and are too many for random starts to find. */
    private boolean hasManyCorners() {
        return space.shape().size() == 1
                && space.dimension() > (space.continuousCoordinates().length > 0 ? 6 : 10)
                && space.region().factors().stream().allMatch(Factor::isBounded)
                && effort.affordsCorners();
    }

    private List<double[]> withCorners(Field field, List<double[]> near) {
        List<double[]> starts = new ArrayList<>(near);
        if (hasManyCorners()) {
            Scan.highest(
                            field,
                            space.corners(),
                            Math.min(4 * SearchEffort.KEPT, space.dimension() * space.dimension() / 2),
                            cost,
                            workers)
                    .forEach(corner -> starts.add(corner.unit()));
        }
        return starts;
    }

    /** Candidates have no neighbours to move to. */
    private boolean mustScan() {
        return space.shape().size() == 1 && space.region().candidates().isPresent();
    }

    private List<Peak> search(Field field, List<double[]> near, SearchEffort.Budget budget, int round) {
        RandomGenerator random = new SplittableRandom(round);
        LocalSearch local = new LocalSearch(space, field, budget.lineCount(), budget.tolerance(), runs(near, random));
        Multistart search = new Multistart(space, local, workers, budget.branches());
        search.climbAll(measured(field, near.stream().filter(space::allows).toList()));
        for (List<double[]> side : space.seeds()) {
            search.climbAll(Scan.ranked(field, side).stream()
                    .limit(budget.lineCount() / SEEDS_PER_CLIMB)
                    .toList());
        }
        Lattice lattice = discretisation.lattice(budget.lattice());
        search.offer(lattice.maxima(Scan.values(field, lattice.units(), cost, workers)));
        double[] seedValues = Scan.values(field, seeds, cost, workers);
        search.offer(IntStream.range(0, seeds.size())
                .filter(i -> LocalSearch.isMaximum(seedValues, i))
                .mapToObj(i -> new Peak(seeds.get(i), seedValues[i]))
                .toList());
        int randomStarts = Math.max(budget.randomStarts(), lattice.units().isEmpty() ? 8 : 0);
        List<Peak> scattered = measured(
                field,
                Stream.generate(() -> space.random(random)).limit(randomStarts).toList());
        search.offer(workers.map(
                scattered.size(), i -> i % 4 == 3 ? scattered.get(i) : local.stride(scattered.get(i), 2 + i % 3)));
        return search.finish(budget.climbs());
    }

    private List<Peak> measured(Field field, List<double[]> units) {
        double[] values = field.at(units);
        return IntStream.range(0, values.length)
                .mapToObj(i -> new Peak(units.get(i), values[i]))
                .toList();
    }

    /** For groups, some of the runs that the nearby units use, and some random ones. */
    private List<double[]> runs(List<double[]> near, RandomGenerator random) {
        if (space.shape().size() == 1) {
            return List.of();
        }
        List<double[]> units = new ArrayList<>(near);
        Stream.generate(() -> space.random(random))
                .limit(space.region().candidates().isPresent() ? 64 : 2)
                .forEach(units::add);
        List<double[]> runs = new ArrayList<>(space.runsOf(units));
        Collections.shuffle(runs, new Random(random.nextLong()));
        return runs.subList(0, Math.min(runs.size(), effort.swappableRuns()));
    }
}
