package dev.kiefer.engine.internal.read;

import dev.kiefer.api.Node;
import dev.kiefer.api.region.Factor;
import java.util.List;
import java.util.stream.IntStream;

/** Every combination of the levels of some factors. */
final class Combinations {
    private Combinations() {}

    /** The points that are like one but in those factors, with the first changing slowest. */
    static List<double[]> of(double[] point, List<Factor> factors, List<Integer> varied) {
        List<double[]> points = List.of(point);
        for (int j : varied) {
            points = points.stream()
                    .flatMap(earlier -> IntStream.range(0, factors.get(j).levelCount())
                            .mapToObj(level -> {
                                double[] next = earlier.clone();
                                next[j] = factors.get(j).level(level);
                                return next;
                            }))
                    .toList();
        }
        return points;
    }

    /** The indices of the factors that a key lists, each of which must have levels. One name alone needs no brackets. */
    static List<Integer> factorsIn(Node written, String key, List<Factor> factors) {
        List<String> names = factors.stream().map(Factor::name).toList();
        return (written.isScalar() ? List.of(written) : written.items())
                .stream()
                        .map(name -> {
                            int index = name.indexIn(names, "factor");
                            if (factors.get(index).isContinuous()) {
                                throw name.error(
                                        key + " needs the levels of " + name.text() + ", which is continuous",
                                        "Give the factor levels, a step or a grid.");
                            }
                            return index;
                        })
                        .distinct()
                        .toList();
    }
}
