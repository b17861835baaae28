package dev.kiefer.criteria.internal.worstcase;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.region.Design;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The least level over a working set of cases. It overstates the worst case until it is sharpened at a design. */
final class WorstCaseObjective implements Objective {
    /** Local optima, and so levels, are known no better than this. */
    private static final double ACCURACY = 1e-7;

    /** Lighter cases are left out of the least favourable prior as it is shown. */
    private static final double LEAST_SHOWN = 1e-4;

    private static final int FEWEST_KEPT = 24;
    private static final int KEPT_PER_VALLEY = 4;

    private final ScenarioEvaluator yardstick;
    private final WorstCaseSearch possibilities;
    private final List<Scenario> cases;
    private final Objective least;

    WorstCaseObjective(ScenarioEvaluator yardstick, WorstCaseSearch possibilities, List<Scenario> cases) {
        this.yardstick = yardstick;
        this.possibilities = possibilities;
        this.cases = cases;
        this.least = Objective.minimum(
                cases.stream().map(Scenario::objective).toList(),
                cases.stream().mapToDouble(Scenario::offset).toArray());
    }

    @Override
    public Evaluation at(Design design, double smoothing) {
        return new WorstCaseEvaluation(this, least.at(design, smoothing));
    }

    @Override
    public boolean isSmooth() {
        return least.isSmooth();
    }

    @Override
    public double cost() {
        return least.cost();
    }

    @Override
    public Objective sharpenedAt(Design design) {
        List<ScenarioValue> held = yardstick.judge(cases, design);
        List<ScenarioValue> worst = possibilities.worstFor(design, held);
        double known = Collections.min(held, ScenarioValue.WORST_FIRST).level();
        if (worst.get(0).level() >= known - ACCURACY) {
            List<Scenario> same = held.stream().map(ScenarioValue::at).toList();
            return same.equals(cases) ? this : new WorstCaseObjective(yardstick, possibilities, same);
        }
        // Earlier cases stay while there is room, the lowest first, lest a valley move to and fro for ever.
        Map<double[], Scenario> kept = new TreeMap<>(Arrays::compare);
        int room = Math.max(FEWEST_KEPT, KEPT_PER_VALLEY * worst.size());
        held.forEach(verdict -> kept.put(verdict.at().parameters(), verdict.at()));
        worst.forEach(verdict -> kept.putIfAbsent(verdict.at().parameters(), verdict.at()));
        for (ScenarioValue verdict :
                held.stream().sorted(ScenarioValue.WORST_FIRST.reversed()).toList()) {
            if (kept.size() > room && !worst.contains(verdict)) {
                kept.remove(verdict.at().parameters());
            }
        }
        return new WorstCaseObjective(yardstick, possibilities, List.copyOf(kept.values()));
    }

    @Override
    public List<Finding> findings(Design design) {
        Scenario worst = Collections.min(yardstick.judge(cases, design), ScenarioValue.WORST_FIRST)
                .at();
        return List.of(Finding.of(
                "worstParameters",
                isComplete()
                        ? "Worst parameters"
                        : "Worst parameters of those tried; the search was stopped, so there may be worse",
                yardstick.setting().model().parameters(),
                worst.parameters()));
    }

    boolean isComplete() {
        return possibilities.isComplete();
    }

    /** The prior with the given weight on each case. The cases of one valley are shown as the heaviest of them. */
    Finding leastFavourablePrior(double[] shares) {
        double[] pooled = new double[shares.length];
        List<Integer> leaders = new ArrayList<>();
        for (int k : IntStream.range(0, shares.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -shares[i]))
                .toList()) {
            int leader = leaders.stream()
                    .filter(other -> possibilities.areAlike(cases.get(other), cases.get(k)))
                    .findFirst()
                    .orElse(k);
            if (leader == k) {
                leaders.add(k);
            }
            pooled[leader] += shares[k];
        }
        Map<String, Double> weights = new LinkedHashMap<>();
        for (int k = 0; k < pooled.length; k++) {
            if (pooled[k] >= LEAST_SHOWN) {
                weights.merge(yardstick.describe(cases.get(k).parameters()), pooled[k], Double::sum);
            }
        }
        return new Finding("leastFavourablePrior", "Least favourable prior, which proves the certificate", weights);
    }
}
