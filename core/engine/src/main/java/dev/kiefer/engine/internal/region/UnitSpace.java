package dev.kiefer.engine.internal.region;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.numeric.Domain;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Region;
import dev.kiefer.api.region.Space;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.internal.Lazy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The units of one shape on a region. Where they differ in size, a move along coordinates keeps a unit's absent runs absent. */
public final class UnitSpace implements Space {
    /** Groups are enumerated only on regions with at most this many points. */
    private static final int MOST_GROUPED = 20_000;

    /** A line has up to this many marks of fine structure for each value that is spread over the range. */
    private static final int MARKS_PER_VALUE = 4;

    private final ConstrainedRegion region;
    private final UnitShape shape;
    private final int factors;
    private final int[] owners;
    private final int[] continuous;
    private final double[] lower;
    private final double[] upper;
    private final Domain box;
    private final Supplier<FineStructure> fine;
    private final Jumps jumps;
    private final Walls walls;
    private final Twins twins;
    private final Map<Integer, UnitSpace> sized = new ConcurrentHashMap<>();
    private final Lazy<List<List<double[]>>> seeds;

    UnitSpace(ConstrainedRegion region, UnitShape shape) {
        this(region, shape, () -> FineStructure.NONE, Jumps.NONE, Walls.NONE);
    }

    private UnitSpace(
            ConstrainedRegion region, UnitShape shape, Supplier<FineStructure> fine, Jumps jumps, Walls walls) {
        this.fine = fine;
        this.jumps = jumps;
        this.walls = walls;
        seeds = new Lazy<>(() -> jumps.seeds(this));
        this.region = region;
        this.shape = shape;
        factors = region.factors().size();
        twins = new Twins(this, factors);
        owners = new int[factors * shape.size()];
        lower = new double[owners.length];
        upper = new double[owners.length];
        int[] found = new int[owners.length];
        int count = 0;
        for (int j = 0; j < owners.length; j++) {
            owners[j] = shape.sharedFactors().contains(j % factors) ? j % factors : j;
            lower[j] = Axes.lower(factor(j));
            upper[j] = Axes.upper(factor(j));
            if (owners[j] == j && factor(j).isContinuous() && !region.isListed()) {
                found[count++] = j;
            }
        }
        continuous = Arrays.copyOf(found, count);
        box = Domain.box(lower, upper);
    }

    /** This space, with lines and scales that resolve a model's fine structure, which is asked for only once it is needed, and the rules' jumps. */
    public UnitSpace resolving(Supplier<FineStructure> structure, Jumps conditions) {
        return new UnitSpace(region, shape, structure, conditions, walls);
    }

    @Override
    public UnitSpace pieceAt(double[] unit) {
        Walls found = continuous.length == 0 ? Walls.NONE : jumps.walls(unit);
        return found.isEmpty() && walls.isEmpty() ? this : new UnitSpace(region, shape, fine, jumps, found);
    }

    /** Some units on each side of each of the rules' conditions. */
    public List<List<double[]>> seeds() {
        return seeds.get();
    }

    /** The unit moved by at most one coordinate's reach onto the edge of a strict condition, such as {@code x > 0}, if one is so near. */
    public Optional<double[]> ontoOpenEdge(double[] unit, double[] reach) {
        Walls own = jumps.walls(unit);
        return Arrays.stream(continuous)
                .boxed()
                .flatMap(j -> Arrays.stream(jumps.edges(unit, j))
                        .filter(edge -> Math.abs(edge - unit[j]) <= reach[j])
                        .boxed()
                        .sorted(Comparator.comparingDouble(edge -> Math.abs(edge - unit[j])))
                        .map(edge -> {
                            double[] moved = unit.clone();
                            set(moved, j, edge);
                            return moved;
                        }))
                .filter(moved -> own.breaksStrict(moved) && allows(moved))
                .findFirst();
    }

    public Twins twins() {
        return twins;
    }

    Walls walls() {
        return walls;
    }

    /** Whether a unit is on the same side of every wall as those of this piece. */
    public boolean isWithinWalls(double[] unit) {
        return walls.contain(unit);
    }

    /** Whether nothing but the ranges holds a unit back. */
    private boolean isBox() {
        return region.isBox() && walls.isEmpty();
    }

    /** The space of the units with so many runs, which leave out the absent ones. */
    public UnitSpace ofSize(int size) {
        return sized.computeIfAbsent(size, key -> new UnitSpace(region, shape.ofSize(size), fine, jumps, Walls.NONE));
    }

    /** The coordinates of a unit that come before those of its absent runs. */
    public int length(double[] unit) {
        return shape.sizeOf(unit) * factors;
    }

    /** Every unit, if there are finitely many, all of one size, and they can be listed. */
    public Optional<Enumeration> enumeration() {
        if (shape.isUneven()) {
            return Optional.empty();
        }
        return shape.size() == 1
                ? region.points()
                : region.points()
                        .filter(points -> points.span() <= MOST_GROUPED)
                        .map(points -> new GroupEnumeration(shape, points.sample(MOST_GROUPED)));
    }

    /** Whether units are groups that can be made of any candidates, so that they change by a whole run at a time. */
    public boolean isListedGroup() {
        return shape.size() > 1 && region.isListed() && shape.sharedFactors().isEmpty() && !shape.isUneven();
    }

    /** Every single run whose coordinates are at the ends of their ranges, or on any category. */
    public Enumeration corners() {
        return edges(-1);
    }

    /** The same, but with one coordinate at three places inside its range. */
    public Enumeration edges(int inner) {
        List<Factor> ends = new ArrayList<>();
        for (Factor factor : region.factors()) {
            double[] values = ends.size() == inner
                    ? Arrays.copyOfRange(Axes.spread(factor, 5), 1, 4)
                    : new double[] {Axes.lower(factor), Axes.upper(factor)};
            ends.add(
                    factor.isCategorical() || factor.levelCount() == 1 ? factor : Factor.levels(factor.name(), values));
        }
        return new GridEnumeration(ends, region.isConstrained() ? region.constraints() : null);
    }

    /** The coordinate that sets this one: itself, or the same factor in the first run if that factor is shared. */
    public int owner(int coordinate) {
        return owners[coordinate];
    }

    /** Moves a unit whose coordinates are on their levels to a nearby allowed one, if one is found. */
    public boolean repair(double[] unit) {
        return twins.allowsOnceParted(unit) || (region.isConstrained() && new Sampler(this).repair(unit, -1));
    }

    /** The unit moved along a coordinate, but not beyond its range. */
    double[] shifted(double[] unit, int coordinate, double step) {
        double[] moved = unit.clone();
        set(moved, coordinate, clamp(coordinate, unit[coordinate] + step));
        return moved;
    }

    double clamp(int coordinate, double value) {
        return Math.max(lower[coordinate], Math.min(upper[coordinate], value));
    }

    /** The width of each continuous coordinate, and zero for the others. */
    double[] widths(double[] unit) {
        double[] widths = new double[unit.length];
        for (int j : continuous) {
            widths[j] = j < length(unit) ? Axes.width(factor(j), unit[j]) : 0;
        }
        walls.pinned().forEach(j -> widths[owners[j]] = 0);
        return widths;
    }

    private double[] point(double[] unit, int run) {
        return shape.size() == 1 ? unit : Arrays.copyOfRange(unit, run * factors, (run + 1) * factors);
    }

    @Override
    public Region region() {
        return region;
    }

    ConstrainedRegion constrainedRegion() {
        return region;
    }

    @Override
    public UnitShape shape() {
        return shape;
    }

    @Override
    public int dimension() {
        return owners.length;
    }

    @Override
    public int[] continuousCoordinates() {
        return continuous.clone();
    }

    @Override
    public void set(double[] unit, int coordinate, double value) {
        for (int j = coordinate % factors, end = length(unit); j < end; j += factors) {
            unit[j] = owners[j] == owners[coordinate] ? value : unit[j];
        }
    }

    @Override
    public boolean isInside(double[] unit) {
        return isInside(unit, Constraints.ROUNDING);
    }

    private boolean isInside(double[] unit, double slack) {
        for (int run = 0, size = shape.sizeOf(unit); run < size; run++) {
            double[] point = point(unit, run);
            if (region.isListed() ? !region.isCandidate(point) : !region.contains(point, slack)) {
                return false;
            }
        }
        return walls.contain(unit);
    }

    @Override
    public boolean allows(double[] unit) {
        int length = length(unit);
        for (int j = 0; j < length; j++) {
            Factor factor = factor(j);
            boolean onLevel = region.isListed()
                    || (factor.isContinuous()
                            ? unit[j] == clamp(j, unit[j])
                            : unit[j] == factor.level(factor.nearestLevel(unit[j])));
            if (!onLevel || unit[j] != unit[owners[j]]) {
                return false;
            }
        }
        return hasAllowedSize(unit, length) && twins.first(unit) < 0 && isInside(unit);
    }

    private boolean hasAllowedSize(double[] unit, int length) {
        return !shape.allowsAbsentRuns()
                || (shape.sizes().contains(length / factors)
                        && IntStream.range(length, unit.length).allMatch(j -> Double.isNaN(unit[j])));
    }

    @Override
    public double[] random(RandomGenerator random) {
        if (shape.isUneven()) {
            int size = shape.sizes().get(random.nextInt(shape.sizes().size()));
            return shape.padded(ofSize(size).random(random), size, factors);
        }
        Sampler sampler = new Sampler(this);
        for (int attempt = 0; attempt < 2000; attempt++) {
            Optional<double[]> unit =
                    attempt < 10 || attempt % 2 == 0 ? sampler.attempt(random) : sampler.fromKnown(random);
            if (unit.isPresent()) {
                return unit.get();
            }
        }
        throw new InputException(
                InputException.Kind.EMPTY_REGION,
                Location.NOWHERE,
                "the region has too few settings to fill a " + shape.name() + " of " + shape.size()
                        + (shape.forbidsDominance()
                                ? " in which none is at least as good as another in every way"
                                : ""),
                (shape.forbidsDominance() ? "List fewer attributes under better, allow" : "Allow")
                        + " more settings, or make each " + shape.name() + " smaller.");
    }

    @Override
    public List<double[]> line(double[] unit, int coordinate, int count) {
        if (owners[coordinate] != coordinate || coordinate >= length(unit)) {
            return new ArrayList<>();
        }
        double[] values = Axes.around(factor(coordinate), unit[coordinate], count);
        double[] marks = marks(coordinate, MARKS_PER_VALUE * count);
        double[] edges = jumps.edges(unit, coordinate);
        if (marks.length + edges.length > 0) {
            values = Stream.of(values, marks, edges)
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
        }
        List<double[]> line = line(unit, coordinate, values);
        line.addAll(region.isBox() || region.isListed() ? List.of() : new Sampler(this).trades(unit, coordinate));
        return line;
    }

    /** The allowed units that have some values in one coordinate, ascending. The others change only as constraints force them to. */
    public List<double[]> line(double[] unit, int coordinate, double[] values) {
        List<double[]> line = new ArrayList<>();
        for (double value : Axes.within(factor(coordinate), values, values.length)) {
            double[] moved = unit.clone();
            set(moved, coordinate, value);
            boolean allowed = region.isBox()
                    ? twins.first(moved) < 0 || twins.allowsOnceParted(moved)
                    : twins.allowsOnceParted(moved)
                            || (!region.isListed() && new Sampler(this).repair(moved, coordinate));
            if (allowed && (line.isEmpty() || !Arrays.equals(moved, line.get(line.size() - 1)))) {
                line.add(moved);
            }
        }
        return line;
    }

    @Override
    public double[] marks(int coordinate, int count) {
        return fine.get().marks(coordinate, count).clone();
    }

    @Override
    public double[] canonical(double[] unit) {
        if (shape.size() == 1 || shape.ordered() || isSorted(unit)) {
            return unit;
        }
        double[][] runs = new double[shape.size()][];
        Arrays.setAll(runs, run -> point(unit, run));
        Arrays.sort(runs, Arrays::compare);
        double[] sorted = new double[unit.length];
        for (int run = 0; run < runs.length; run++) {
            System.arraycopy(runs[run], 0, sorted, run * factors, factors);
        }
        return sorted;
    }

    private boolean isSorted(double[] unit) {
        for (int start = factors; start < unit.length; start += factors) {
            if (Arrays.compare(unit, start - factors, start, unit, start, start + factors) > 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double[] scales(Field field, double[] unit) {
        return new LocalScale(this, walls.within(field), unit).measure(fine.get());
    }

    @Override
    public double[][] slopes(Field field, double[][] units, double[][] scales) {
        return new Differences(this).slopes(walls.within(field), units, scales);
    }

    @Override
    public boolean project(double[] unit, double[] scales) {
        for (int j = 0, end = length(unit); j < end; j++) {
            unit[j] = unit[owners[j]];
        }
        for (int step = 0; step < 25; step++) {
            double[] clamped = unit.clone();
            box.project(clamped, scales);
            if (isBox() || isInside(clamped, step < 2 ? 0 : Constraints.ROUNDING)) {
                System.arraycopy(clamped, 0, unit, 0, unit.length);
                return true;
            }
            double[] before = unit.clone();
            if (step > 0) {
                // Only the first step starts from outside the ranges, where a constraint may be undefined.
                System.arraycopy(clamped, 0, unit, 0, unit.length);
            }
            Boundary.step(this, unit, scales);
            if (Arrays.equals(before, unit) && step > 1) {
                break;
            }
        }
        return false;
    }

    @Override
    public Consumer<double[]> face(double[] unit, double[] scales, double[] slope) {
        return isBox() ? box.face(unit, scales, slope) : Boundary.face(this, unit, scales, slope);
    }
}
