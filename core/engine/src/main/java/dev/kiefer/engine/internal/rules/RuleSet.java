package dev.kiefer.engine.internal.rules;

import dev.kiefer.api.InputException;
import dev.kiefer.api.internal.Prices;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Space;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.api.rule.Limit;
import dev.kiefer.api.rule.Restriction;
import dev.kiefer.api.rule.Rules;
import dev.kiefer.engine.internal.Lazy;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rules of a study for a design of some size. */
public final class RuleSet implements Rules {
    /** A row may be missed by this share of the size of its terms, which is far below any digit that is shown. */
    private static final double ROUNDING = 1e-9;

    /** That, or the last few digits of a number that is far larger than the differences between units. */
    private static final double LAST_DIGITS = 1e-4;

    /** The random units on which the typical size of each row is measured. */
    private static final int SAMPLE = 32;

    /**
     * What the rules are to hold on.
     *
     * @param units how many the design has, which for a bound need not be whole; one if it has only shares
     * @param made the units already made, with repeats
     * @param boundsWeights whether an approximate design is to keep the limits on replicates
     */
    public record Frame(Space space, double units, SheetSize size, List<double[]> made, boolean boundsWeights) {
        public Frame withUnits(double others) {
            return new Frame(space, others, size, made, boundsWeights);
        }
    }

    private final Rulebook book;
    private final Frame frame;
    private final List<Row> rows;
    private final List<Field> excesses;
    private final Lazy<double[]> scales = new Lazy<>(this::findScales);
    private final List<Restriction> restrictions;
    private final NavigableMap<double[], Integer> uses = new TreeMap<>(Arrays::compare);

    public RuleSet(Rulebook book, Frame frame) {
        this.book = book;
        this.frame = frame;
        UnitShape shape = frame.space().shape();
        Stream<Row> stated = book.rules().stream()
                .flatMap(rule -> rule.limits().apply(frame.size()).stream()
                        .map(limit -> Row.of(rule, limit, shape, frame.made())));
        rows = Stream.concat(stated, SizeShares.of(shape)).toList();
        excesses = rows.stream().map(row -> row.excess(frame.units())).toList();
        restrictions = book.rules().stream()
                .flatMap(rule -> rule.restriction().stream())
                .toList();
        if (book.replicates().isLimited()) {
            book.replicates()
                    .counted(frame.made())
                    .forEach(unit -> uses.merge(frame.space().canonical(unit), 1, Integer::sum));
        }
    }

    /** No rules but the sizes of the units. */
    public static RuleSet none(Space space) {
        return new RuleSet(
                Rulebook.EMPTY, new Frame(space, 1, new SheetSize(false, OptionalInt.empty()), List.of(), false));
    }

    public Rulebook book() {
        return book;
    }

    /** Whether there is more to keep than a common limit on replicates, be it only the sizes of the units. */
    public boolean needsKeeping() {
        return book.needsKeeping() || !rows.isEmpty();
    }

    public Frame frame() {
        return frame;
    }

    List<Row> rows() {
        return rows;
    }

    /** What a row allows the whole design, apart from what grows with its size. */
    public double allowance(int row) {
        return rows.get(row).allowance();
    }

    /** What all the allowances and limits on replicates are worth at some prices. */
    public double worth(Prices prices) {
        double ofRows = IntStream.range(0, size())
                .mapToDouble(row -> prices.ofRows()[row] * allowance(row))
                .sum();
        double ofUnits = prices.surcharges().entrySet().stream()
                .mapToDouble(entry -> entry.getValue() * maxReplicates(entry.getKey()))
                .sum();
        return ofRows + ofUnits;
    }

    @Override
    public int size() {
        return rows.size();
    }

    @Override
    public boolean isEquality(int row) {
        return rows.get(row).isEquality();
    }

    @Override
    public Field excess(int row) {
        return excesses.get(row);
    }

    @Override
    public double scale(int row) {
        return scales.get()[row];
    }

    /** The median excess over the space, unless those of one sign are all far smaller, as under a low bound on a vast range. */
    private double[] findScales() {
        RandomGenerator random = new SplittableRandom(5);
        List<double[]> sample = Stream.generate(() -> frame.space().random(random))
                .limit(SAMPLE)
                .toList();
        return IntStream.range(0, size())
                .mapToDouble(row -> {
                    double[] values = excess(row).at(sample);
                    double reach = Math.min(
                            Arrays.stream(values).max().orElseThrow(),
                            -Arrays.stream(values).min().orElseThrow());
                    double[] sizes = Arrays.stream(values)
                            .map(Math::abs)
                            .filter(size -> size > ROUNDING * magnitude(row))
                            .sorted()
                            .toArray();
                    return DoubleStream.of(
                                    sizes.length == 0 ? 0 : sizes[sizes.length / 2], Math.max(reach, magnitude(row)))
                            .filter(size -> size > 0 && Double.isFinite(size))
                            .min()
                            .orElse(1);
                })
                .toArray();
    }

    /** The size of the number that a row takes off each unit's load. */
    private double magnitude(int row) {
        Limit limit = rows.get(row).limit();
        return Math.abs(allowance(row)) / frame.units() + (limit.per().isPresent() ? Math.abs(limit.bound()) : 0);
    }

    @Override
    public double[][] excesses(List<double[]> units) {
        double[][] values = new double[size()][];
        for (int row = 0; row < values.length; row++) {
            values[row] = excess(row).at(units);
            for (int i = 0; i < units.size(); i++) {
                if (!Double.isFinite(values[row][i])) {
                    throw undefined(rows.get(row), units.get(i));
                }
            }
        }
        return values;
    }

    private InputException undefined(Row row, double[] unit) {
        return new InputException(
                InputException.Kind.UNDEFINED,
                row.rule().location(),
                "the rule '" + row.limit().name() + "' is undefined or infinite at "
                        + frame.space().region().describe(unit),
                "Change the rule, or keep the region away from there.");
    }

    @Override
    public int maxReplicates(double[] unit) {
        return book.replicates().isLimited()
                ? Math.max(0, book.replicates().limit(unit) - uses.getOrDefault(unit, 0))
                : Integer.MAX_VALUE;
    }

    @Override
    public boolean boundWeights() {
        return frame.boundsWeights() && book.replicates().isLimited();
    }

    @Override
    public double maxWeight(double[] unit) {
        return boundWeights() ? maxReplicates(unit) / frame.units() : Double.POSITIVE_INFINITY;
    }

    @Override
    public List<Restriction> restrictions() {
        return restrictions;
    }

    @Override
    public boolean holdFor(Design design) {
        return keepsReplicates(design)
                && rowsHoldFor(design)
                && (!design.isExact() || restrictions().stream().allMatch(restriction -> restriction.allows(design)));
    }

    @Override
    public boolean rowsHoldFor(Design design) {
        return IntStream.range(0, size()).allMatch(row -> holds(row, design));
    }

    boolean holds(int row, Design design) {
        double[] values = excess(row).at(design.units());
        double mean = 0;
        double size = scale(row) + LAST_DIGITS * magnitude(row);
        for (int i = 0; i < values.length; i++) {
            mean += design.weight(i) * values[i];
            size += design.weight(i) * Math.abs(values[i]);
        }
        return Double.isFinite(size) && (isEquality(row) ? Math.abs(mean) : mean) <= ROUNDING * size;
    }

    boolean keepsReplicates(Design design) {
        if (!(design.isExact() ? book.replicates().isLimited() : boundWeights())) {
            return true;
        }
        NavigableMap<double[], Double> amounts = new TreeMap<>(Arrays::compare);
        for (int i = 0; i < design.size(); i++) {
            amounts.merge(frame.space().canonical(design.unit(i)), design.weight(i) * frame.units(), Double::sum);
        }
        return amounts.entrySet().stream()
                .allMatch(entry -> entry.getValue() <= maxReplicates(entry.getKey()) + ROUNDING * frame.units());
    }
}
