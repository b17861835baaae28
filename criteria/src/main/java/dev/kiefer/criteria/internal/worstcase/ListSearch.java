package dev.kiefer.criteria.internal.worstcase;

import dev.kiefer.api.region.Design;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the worst of listed parameter vectors by trying them all. */
final class ListSearch implements Possibilities {
    /** Of a longer list, only this many join the working set at a time. */
    private static final int AT_ONCE = 24;

    private final Yardstick yardstick;
    private final List<Case> cases;
    private final boolean isComplete;

    ListSearch(Yardstick yardstick, List<double[]> vectors) {
        this.yardstick = yardstick;
        this.cases = yardstick.chains(vectors.size(), (i, hints) -> yardstick.at(new double[0], vectors.get(i), hints));
        this.isComplete = cases.size() == vectors.size();
    }

    @Override
    public List<Case> first() {
        int count = Math.min(AT_ONCE, cases.size());
        return IntStream.range(0, count)
                .mapToObj(i -> cases.get(i * cases.size() / count))
                .toList();
    }

    @Override
    public List<Verdict> worstFor(Design design, List<Verdict> held) {
        return yardstick.judge(cases, design).stream()
                .sorted(Verdict.WORST_FIRST)
                .limit(AT_ONCE)
                .toList();
    }

    @Override
    public boolean areAlike(Case one, Case other) {
        return Arrays.equals(one.parameters(), other.parameters());
    }

    @Override
    public boolean isComplete() {
        return isComplete;
    }
}
