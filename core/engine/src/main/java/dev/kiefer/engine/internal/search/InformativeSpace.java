package dev.kiefer.engine.internal.search;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Workers;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.Lazy;
import dev.kiefer.engine.internal.objective.CheckedModel;
import dev.kiefer.engine.internal.objective.LocalObjective;
import dev.kiefer.engine.internal.region.Jumps;
import dev.kiefer.engine.internal.region.UnitSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Where a solve looks and starts: the informative parts of the space for some typical models and parameters. */
public final class InformativeSpace {
    /** The information factors of a larger pool would not fit a small heap. */
    private static final int MOST_POOL_ENTRIES = 500_000;

    /** A pilot design is first sought among so many candidates, which nearly always suffice. */
    private static final int FIRST_POOL = 2000;

    /** A model at one parameter vector. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Case(CheckedModel model, double[] parameters) {}

    private final Discretisation discretisation;
    private final List<Case> cases;
    private final boolean spread;
    private final Workers workers;
    private final Lazy<SteepPoints> steep;
    private final UnitSpace space;
    private final Lazy<Design> start = new Lazy<>(this::findStart);

    /** A spread start has more units than the model needs, so that it can also estimate any rival. */
    public InformativeSpace(Discretisation discretisation, List<Case> cases, boolean spread, Workers workers) {
        this(discretisation, cases, spread, workers, Jumps.NONE);
    }

    /** A space on which the conditions of some rules make fields jump. */
    public InformativeSpace(
            Discretisation discretisation, List<Case> cases, boolean spread, Workers workers, Jumps jumps) {
        this.discretisation = discretisation;
        this.cases = cases;
        this.spread = spread;
        this.workers = workers;
        steep = new Lazy<>(() -> new SteepPoints(discretisation, cases));
        space = discretisation.space().resolving(new Lazy<>(() -> steep.get().fineStructure()), jumps);
    }

    public UnitSpace space() {
        return space;
    }

    public Workers workers() {
        return workers;
    }

    public PeakFinder peakFinder(double cost) {
        return new PeakFinder(discretisation, steep.get().seeds(), new SearchEffort(space, cost), workers);
    }

    public Design start() {
        return start.get();
    }

    /** A start with many units, for an objective that the usual one cannot serve. */
    private Design wideStart() {
        List<double[]> units = new ArrayList<>(start().units());
        units.addAll(PilotDesign.thin(candidates(cases.get(0)), 150));
        return Design.uniform(Design.tally(units).units());
    }

    /** Why no start serves: the terms that nothing can estimate, or else a criterion that is never finite. */
    private InputException failure() {
        for (Case each : cases) {
            Map<String, List<String>> aliases = Estimability.aliases(
                    each.model(), each.parameters(), wideStart().units());
            if (!aliases.isEmpty()) {
                return Estimability.error(aliases, each.model().location());
            }
        }
        return new InputException(
                InputException.Kind.UNBOUNDED,
                cases.get(0).model().location(),
                "the criterion is not finite for any design, because for some of the parameters the region gives next to no information",
                "Narrow the prior, or widen the ranges of the factors.");
    }

    private List<double[]> candidates(Case each) {
        return peakFinder(each.model().cost()).candidates();
    }

    private Design findStart() {
        List<double[]> units = new ArrayList<>();
        for (Case each : cases) {
            if (units.isEmpty()
                    || cases.size() < 4
                    || !isSound(each, units)
                    || units.size() < 3 * each.model().size()) {
                units.addAll(pilot(each));
            }
        }
        if (spread) {
            units.addAll(PilotDesign.thin(
                    candidates(cases.get(0)), cases.get(0).model().size() + 12));
        }
        return Design.uniform(Design.tally(units).units());
    }

    private static boolean isSound(Case each, List<double[]> units) {
        return LocalObjective.information(each.model(), Design.uniform(units), each.parameters())
                .isPresent();
    }

    /** Tries ever more candidates, because a few random ones can miss a rare combination of categories. */
    private List<double[]> pilot(Case each) {
        List<double[]> pool = new ArrayList<>(PilotDesign.thin(candidates(each), FIRST_POOL));
        List<double[]> chosen = PilotDesign.choose(each.model(), each.parameters(), pool);
        RandomGenerator random = new SplittableRandom(3);
        for (int attempt = 0; attempt < 4 && !isSound(each, chosen); attempt++) {
            pool = new ArrayList<>(chosen);
            for (double[] unit : PilotDesign.thin(chosen, 20)) {
                for (int j = 0; j < unit.length; j++) {
                    pool.addAll(space().line(unit, j, 17));
                }
            }
            pool.addAll(PilotDesign.thin(
                    candidates(each),
                    MOST_POOL_ENTRIES
                            / each.model().size()
                            / each.model().model().rank()));
            Stream.generate(() -> space().random(random))
                    .limit(500 + 10L * each.model().size())
                    .forEach(pool::add);
            chosen = PilotDesign.choose(each.model(), each.parameters(), pool);
        }
        return chosen;
    }

    /** A design at which an objective is finite; if there is none, the error that says why. */
    public Design start(Objective objective) {
        if (isFinite(objective, start())) {
            return start();
        }
        Design wide = wideStart();
        if (isFinite(objective, wide)) {
            return wide;
        }
        throw failure();
    }

    /** Any smoothing will do, and spares a kinked objective the search for its exact gradient. */
    public static boolean isFinite(Objective objective, Design design) {
        return objective.at(design, 0.01).objective() > Double.NEGATIVE_INFINITY;
    }
}
