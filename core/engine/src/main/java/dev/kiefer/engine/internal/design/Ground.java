package dev.kiefer.engine.internal.design;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Workers;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.Lazy;
import dev.kiefer.engine.internal.objective.CheckedModel;
import dev.kiefer.engine.internal.objective.LocalObjective;
import dev.kiefer.engine.internal.region.UnitSpace;
import dev.kiefer.engine.internal.search.Explorer;
import dev.kiefer.engine.internal.search.Seeds;
import dev.kiefer.engine.internal.search.Terrain;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Where a solve looks and starts: the informative parts of the space for some typical models and parameters. */
final class Ground {
    /** A model at one parameter vector. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Case(CheckedModel model, double[] parameters) {}

    private final Terrain terrain;
    private final List<Case> cases;
    private final boolean spread;
    private final Workers workers;
    private final Lazy<List<double[]>> seeds = new Lazy<>(this::findSeeds);
    private final Lazy<Design> start = new Lazy<>(this::findStart);

    /** A spread start has more units than the model needs, so that it can also estimate any rival. */
    Ground(Terrain terrain, List<Case> cases, boolean spread, Workers workers) {
        this.terrain = terrain;
        this.cases = cases;
        this.spread = spread;
        this.workers = workers;
    }

    UnitSpace space() {
        return terrain.space();
    }

    Workers workers() {
        return workers;
    }

    Explorer explorer(double cost) {
        return new Explorer(terrain, seeds.get(), cost, workers);
    }

    Design start() {
        return start.get();
    }

    /** A start with many units, for an objective that the usual one cannot serve. */
    Design wideStart() {
        List<double[]> units = new ArrayList<>(start().units());
        units.addAll(Pilot.thin(candidates(cases.get(0)), 150));
        return Design.uniform(Design.tally(units).units());
    }

    /** Why no start serves: the terms that nothing can estimate, or else a criterion that is never finite. */
    InputException failure() {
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

    private List<double[]> findSeeds() {
        List<double[]> found = new ArrayList<>();
        int lines = Math.max(space().dimension(), Math.min(64, 8 * space().dimension()) / cases.size());
        for (Case each : cases) {
            found.addAll(Seeds.of(space(), each.model().model(), each.parameters(), lines));
        }
        return found;
    }

    private List<double[]> candidates(Case each) {
        return explorer(each.model().cost()).candidates();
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
            units.addAll(
                    Pilot.thin(candidates(cases.get(0)), cases.get(0).model().size() + 12));
        }
        return Design.uniform(Design.tally(units).units());
    }

    private static boolean isSound(Case each, List<double[]> units) {
        return LocalObjective.information(each.model(), Design.uniform(units), each.parameters())
                .isPresent();
    }

    /** Tries ever more candidates, because a few random ones can miss a rare combination of categories. */
    private List<double[]> pilot(Case each) {
        List<double[]> pool = new ArrayList<>(Pilot.thin(candidates(each), 2000));
        List<double[]> chosen = Pilot.choose(each.model(), each.parameters(), pool);
        RandomGenerator random = new SplittableRandom(3);
        for (int attempt = 0; attempt < 4 && !isSound(each, chosen); attempt++) {
            pool = new ArrayList<>(chosen);
            for (double[] unit : Pilot.thin(chosen, 20)) {
                for (int j = 0; j < unit.length; j++) {
                    pool.addAll(space().line(unit, j, 17));
                }
            }
            pool.addAll(Pilot.thin(
                    candidates(each),
                    2_000_000 / each.model().size() / each.model().model().rank() / 4));
            Stream.generate(() -> space().random(random))
                    .limit(500 + 10L * each.model().size())
                    .forEach(pool::add);
            chosen = Pilot.choose(each.model(), each.parameters(), pool);
        }
        return chosen;
    }
}
