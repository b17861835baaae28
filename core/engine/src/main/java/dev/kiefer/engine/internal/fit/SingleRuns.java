package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Observation;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;

/** Observations of one run and the pair {y, n} each, packed into one array so that a million of them fit in memory. */
final class SingleRuns extends AbstractList<Observation> {
    private final int factors;
    private final int trials;
    private final double[] numbers;
    private int size;

    /** {@code trials} are those of one run of a design. */
    SingleRuns(int capacity, int factors, int trials) {
        this.factors = factors;
        this.trials = trials;
        numbers = new double[Math.multiplyExact(capacity, factors + 2)];
    }

    @Override
    public boolean add(Observation run) {
        int start = size++ * (factors + 2);
        System.arraycopy(run.points().get(0), 0, numbers, start, factors);
        System.arraycopy(run.responses().get(0), 0, numbers, start + factors, 2);
        return true;
    }

    @Override
    public Observation get(int index) {
        int pair = Objects.checkIndex(index, size) * (factors + 2) + factors;
        return Observation.of(
                Arrays.copyOfRange(numbers, pair - factors, pair),
                Arrays.copyOfRange(numbers, pair, pair + 2),
                numbers[pair + 1] / trials);
    }

    @Override
    public int size() {
        return size;
    }
}
