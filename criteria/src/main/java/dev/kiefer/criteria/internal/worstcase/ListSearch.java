package dev.kiefer.criteria.internal.worstcase;

import dev.kiefer.api.region.Design;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the worst of listed parameter vectors by trying them all. */
final class ListSearch implements WorstCaseSearch {
    /** Of a longer list, only this many join the working set at a time. */
    private static final int AT_ONCE = 24;

    private final ScenarioEvaluator yardstick;
    private final List<Scenario> cases;
    private final boolean isComplete;

    ListSearch(ScenarioEvaluator yardstick, List<double[]> vectors) {
        this.yardstick = yardstick;
        this.cases = yardstick.chains(vectors.size(), (i, hints) -> yardstick.at(new double[0], vectors.get(i), hints));
        this.isComplete = cases.size() == vectors.size();
    }

    @Override
    public List<Scenario> first() {
        int count = Math.min(AT_ONCE, cases.size());
        return IntStream.range(0, count)
                .mapToObj(i -> cases.get(i * cases.size() / count))
                .toList();
    }

    @Override
    public List<ScenarioValue> worstFor(Design design, List<ScenarioValue> held) {
        return yardstick.judge(cases, design).stream()
                .sorted(ScenarioValue.WORST_FIRST)
                .limit(AT_ONCE)
                .toList();
    }

    @Override
    public boolean areAlike(Scenario one, Scenario other) {
        return Arrays.equals(one.parameters(), other.parameters());
    }

    @Override
    public boolean isComplete() {
        return isComplete;
    }
}
