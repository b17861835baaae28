package dev.kiefer.engine.internal.feasible;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.Lazy;
import dev.kiefer.engine.internal.rules.RuleSet;
import dev.kiefer.engine.internal.rules.StatedRule;
import dev.kiefer.engine.internal.search.InformativeSpace;
import dev.kiefer.engine.internal.search.PilotDesign;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds designs that obey some rules, for the algorithms to start from. Thread-safe. */
public final class Feasibility {
    /** If the model's own start cannot be made to obey the rules, about this many more units are tried. */
    private static final int WIDER = 200;

    private static final int MANY_ROWS = 64;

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
        return new WholeCounts(space.space(), approximate, units.get(), candidates()).obeying(rules);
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
        // Each of many rows needs a unit of its own, which a few at a time would be slow to find.
        List<double[]> more = some.size() > MANY_ROWS ? PilotDesign.thin(candidates(), 2 * some.size()) : List.of();
        return new LeastViolation(some, space)
                .from(Stream.concat(space.start().units().stream(), more.stream())
                        .toList());
    }

    private List<double[]> candidates() {
        return space.peakFinder(1).candidates();
    }

    private Optional<Design> findNarrow() {
        return new EvenWeights(rules).on(units.get());
    }

    private Optional<Design> findWide() {
        Stream<double[]> seeds = space.space().seeds().stream()
                .flatMap(side ->
                        side.stream().limit(WIDER / space.space().seeds().size() + 1L));
        List<double[]> more = Stream.concat(PilotDesign.thin(candidates(), WIDER).stream(), seeds)
                .toList();
        return new EvenWeights(rules)
                .on(Design.tally(Stream.concat(units.get().stream(), more.stream())
                                .toList())
                        .units());
    }
}
