package dev.kiefer.integration.audit.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Units, and weights that sum to one. */
record Design(List<double[][]> units, List<Double> weights) {
    static Design equal(List<double[][]> units) {
        return new Design(units, Collections.nCopies(units.size(), 1.0 / units.size()));
    }

    int size() {
        return units.size();
    }

    Design mixedWith(Design other, double share) {
        List<double[][]> both = new ArrayList<>(units);
        both.addAll(other.units);
        List<Double> shares = new ArrayList<>();
        weights.forEach(weight -> shares.add((1 - share) * weight));
        other.weights.forEach(weight -> shares.add(share * weight));
        return new Design(both, shares);
    }

    /** Each unit's weight and settings, with categories by their positions. */
    String describe() {
        return IntStream.range(0, size())
                .filter(i -> weights.get(i) > 1e-6)
                .mapToObj(i -> weights.get(i) + " " + Arrays.deepToString(units.get(i)))
                .collect(Collectors.joining("\n"));
    }

    double mean(ToDoubleFunction<double[][]> function) {
        double mean = 0;
        for (int i = 0; i < size(); i++) {
            mean += weights.get(i) * function.applyAsDouble(units.get(i));
        }
        return mean;
    }
}
