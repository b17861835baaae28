package dev.kiefer.engine.internal.feasible;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.internal.ConstrainedQuadratic;
import dev.kiefer.api.internal.ObeyingDesigns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.Lazy;
import dev.kiefer.engine.internal.rules.RuleSet;
import dev.kiefer.engine.internal.rules.StatedRule;
import dev.kiefer.engine.internal.search.InformativeSpace;
import dev.kiefer.engine.internal.search.PilotDesign;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds designs that obey some rules, for the algorithms to start from. Thread-safe. */
public final class Feasibility {
    /** If the model's own start cannot be made to obey the rules, about this many more units are tried. */
    private static final int WIDER = 200;

    /** Each projection gives weight to more units, and a few reach all that can have any. */
    private static final int MOST_PROJECTIONS = 6;

    /** After the first projection, weight is drawn to the units that have none this many times harder than it is spread. */
    private static final double PULL = 100;

    /** A smaller weight is the error of a projection. */
    private static final double SPECK = 1e-11;

    /** The steps of a search for a design that keeps the restrictions, which then takes under a second. */
    private static final int MOST_STEPS = 200_000;

    private final RuleSet rules;
    private final InformativeSpace space;
    private final Lazy<List<double[]>> units = new Lazy<>(this::findUnits);
    private final Lazy<Optional<Design>> narrow = new Lazy<>(this::findNarrow);
    private final Lazy<Optional<Design>> wide = new Lazy<>(this::findWide);

    public Feasibility(RuleSet rules, InformativeSpace space) {
        this.rules = rules;
        this.space = space;
    }

    public RuleSet rules() {
        return rules;
    }

    /** An approximate design that obeys the rules, and at which an objective is finite; if there is none, the error that says why. */
    public Design start(Objective objective) {
        Design free = space.start(objective);
        if (rules.holdFor(free)) {
            return free;
        }
        Predicate<Design> serves = design -> InformativeSpace.isFinite(objective, design);
        return narrow.get().filter(serves).or(() -> wide.get().filter(serves)).orElseThrow(this::failure);
    }

    private InputException failure() {

        return new InputException(
                InputException.Kind.INESTIMABLE,
                rules.book().rules().stream()
                        .map(StatedRule::location)
                        .findFirst()
                        .orElse(Location.NOWHERE),
                "no design that obeys the rules can estimate what the criterion needs",
                "Loosen a rule so that more settings can be used, or drop terms from the model.");
    }

    /** See {@link Task#rounded}. */
    public Design rounded(Design approximate) {
        List<double[]> pool =
                Stream.of(units.get(), candidates()).flatMap(List::stream).toList();
        Function<RuleSet, Optional<Design>> rounding = some -> {
            // On a continuous factor, runs that are too many for one unit can be spread around it afterwards.
            RuleSet counted = space.space().continuousCoordinates().length > 0
                    ? new RuleSet(some.book().withoutReplicates(), some.frame())
                    : some;
            Optional<Design> linear = new IntegerProgram(counted, approximate, pool).solve();
            return linear.filter(design -> !counted.holdFor(design)).isPresent()
                    ? restricted(counted, approximate, linear)
                    : linear;
        };
        return rounding.apply(rules)
                .orElseThrow(() -> new Clash(rules, some -> rounding.apply(some).isPresent())
                        .error(isSmall() ? Clash.Among.WHOLE_RUNS : Clash.Among.SOME_WHOLE_RUNS));
    }

    /** A design that keeps the restrictions too. There is none only if every one was tried; short of that, the result is the fallback. */
    private Optional<Design> restricted(RuleSet some, Design approximate, Optional<Design> fallback) {
        Set<double[]> seen = new TreeSet<>(Arrays::compare);
        List<double[]> pool = Stream.concat(approximate.units().stream(), candidates().stream())
                .filter(seen::add)
                .limit(IntegerProgram.MOST_CLASSES)
                .toList();
        List<Design> found = new ArrayList<>();
        boolean triedAll = new ObeyingDesigns(
                        some, pool, (int) Math.round(some.frame().units()))
                .visit(MOST_STEPS, design -> !(some.holdFor(design) && found.add(design)));
        return found.stream().findFirst().or(() -> triedAll && isSmall() ? Optional.empty() : fallback);
    }

    /** Whether a search for whole counts takes in every unit. */
    private boolean isSmall() {
        return space.space()
                .enumeration()
                .filter(all -> all.span() <= IntegerProgram.MOST_CLASSES)
                .isPresent();
    }

    /** The most and the least units with which the rules can hold. */
    public UnitRange range() {
        return UnitRange.of(rules, some -> leastViolation(some).refutation());
    }

    private List<double[]> findUnits() {
        LeastViolation.Result result = leastViolation(rules);
        if (result.refutation().isPresent()) {
            throw new Clash(rules, this::canHold).error(Clash.Among.WEIGHTS);
        }
        return result.units();
    }

    private boolean canHold(RuleSet some) {
        return leastViolation(some).refutation().isEmpty();
    }

    private LeastViolation.Result leastViolation(RuleSet some) {
        return new LeastViolation(some, space).from(space.start().units());
    }

    private List<double[]> candidates() {
        return space.peakFinder(1).candidates();
    }

    private Optional<Design> findNarrow() {
        return spreadOver(units.get());
    }

    private Optional<Design> findWide() {
        Stream<double[]> seeds = space.space().seeds().stream()
                .flatMap(side ->
                        side.stream().limit(WIDER / space.space().seeds().size() + 1L));
        List<double[]> more = Stream.concat(PilotDesign.thin(candidates(), WIDER).stream(), seeds)
                .toList();
        return spreadOver(
                Design.tally(Stream.concat(units.get().stream(), more.stream()).toList())
                        .units());
    }

    /** How many times a unit outweighs all that could make up for it in some row, so that it can have only a speck of weight; at least one. */
    private static double[] heft(double[][] excesses, int size) {
        double[] heft = new double[size];
        Arrays.fill(heft, 1);
        for (double[] row : excesses) {
            double reach = Math.min(
                    Arrays.stream(row).max().orElseThrow(),
                    -Arrays.stream(row).min().orElseThrow());
            Arrays.setAll(heft, i -> reach > 0 ? Math.max(heft[i], Math.abs(row[i]) / reach) : heft[i]);
        }
        return heft;
    }

    /** A design that obeys the rules, with weight on as many of some units as they allow. */
    private Optional<Design> spreadOver(List<double[]> pool) {
        int size = pool.size();
        List<ConstrainedQuadratic.Row> rows = new ArrayList<>();
        double[][] excesses = rules.excesses(pool);
        double[] heft = heft(excesses, size);

        double[][] metric = Matrices.identity(size);
        IntStream.range(0, size).forEach(i -> metric[i][i] = heft[i]);
        for (int row = 0; row < excesses.length; row++) {
            rows.add(new ConstrainedQuadratic.Row(excesses[row], rules.isEquality(row), 0, rules.scale(row)));
        }
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        rows.add(new ConstrainedQuadratic.Row(ones, true, 1, 1));
        double[] upper = pool.stream().mapToDouble(rules::maxWeight).toArray();
        double[] sum = new double[size];
        for (long round = 0, unused = size, before = Long.MAX_VALUE;
                round < MOST_PROJECTIONS && unused > 0 && unused < before;
                round++) {
            double share = (round == 0 ? 1.0 : PULL) / unused;
            double[] wanted =
                    Arrays.stream(sum).map(weight -> weight > 0 ? 0 : share).toArray();
            new ConstrainedQuadratic(metric, new double[size], upper, rows)
                    .minimum(wanted, new double[rows.size()], 0)
                    .ifPresent(found -> Arrays.setAll(
                            sum, i -> sum[i] + (found.step()[i] * heft[i] > SPECK ? found.step()[i] : 0)));
            before = unused;
            unused = Arrays.stream(sum).filter(weight -> weight == 0).count();
        }
        int[] used = IntStream.range(0, size).filter(i -> sum[i] > 0).toArray();
        return used.length == 0
                ? Optional.empty()
                : Optional.of(Design.of(
                                Arrays.stream(used).mapToObj(pool::get).toList(),
                                Arrays.stream(used).mapToDouble(i -> sum[i]).toArray()))
                        .filter(rules::holdFor);
    }
}
