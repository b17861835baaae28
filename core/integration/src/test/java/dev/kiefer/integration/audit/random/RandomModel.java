package dev.kiefer.integration.audit.random;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A model's keys and parameters, and the criteria that the oracle can check for it. */
final class RandomModel {
    final List<String> keys = new ArrayList<>();
    final List<String> names = new ArrayList<>();
    final List<Double> values = new ArrayList<>();

    /** How far each parameter may move without making the model impossible. */
    final List<Double> leeway = new ArrayList<>();

    final List<String> criteria = new ArrayList<>();

    /** The runs that {@code runs} counts for one unit. */
    int blockSize = 1;

    boolean singleRuns = true;
    boolean bounded;
    boolean named;

    void add(List<String> columns, String suffix, double[] numbers, double[] scales, double move) {
        for (int j = 0; j < numbers.length; j++) {
            names.add(columns.get(j) + suffix);
            values.add(numbers[j]);
            leeway.add(move * scales[j]);
        }
    }

    void addRival(Dice dice, String rival) {
        criteria.add("{type: " + dice.pick("T", "KL") + ", rival: " + rival + "}");
        criteria.add("{type: " + dice.pick("T", "DT, kappa: " + dice.between(0.1, 0.9)) + ", rival: " + rival + "}");
    }

    /** The model as the lines of a YAML map, with known parameters if {@code uncertain} is empty. */
    List<String> lines(Map<Integer, String> uncertain) {
        List<String> lines = new ArrayList<>(keys);
        String listed = IntStream.range(0, values.size())
                .mapToObj(j -> (named ? names.get(j) + ": " : "") + uncertain.getOrDefault(j, Dice.text(values.get(j))))
                .collect(Collectors.joining(", "));
        lines.add("parameters: " + (named ? "{" + listed + "}" : "[" + listed + "]"));
        return lines;
    }

    /** The model with a prior on a few points. */
    List<String> withPoints(Dice dice) {
        int count = dice.whole(2, 4);
        List<String> points = Stream.generate(() -> Dice.list(IntStream.range(0, values.size())
                        .mapToDouble(j -> values.get(j) + leeway.get(j) * dice.between(-1, 1))
                        .toArray()))
                .limit(count)
                .toList();
        String weights = dice.oneIn(2)
                ? ""
                : ", weights: "
                        + Dice.list(DoubleStream.generate(() -> dice.whole(1, 9))
                                .limit(count)
                                .toArray());
        List<String> lines = new ArrayList<>(keys);
        lines.add("prior: {type: points, values: " + points + weights + "}");
        return lines;
    }

    /** The model with independent priors on a few parameters; they are uniform if a box is needed. */
    List<String> withMarginals(Dice dice, int count, boolean box) {
        Map<Integer, String> marginals = new HashMap<>();
        for (int i = 0; i < count; i++) {
            int j = dice.whole(0, values.size() - 1);
            double value = values.get(j);
            double move = leeway.get(j) * dice.between(0.3, 1);
            if (!box && named && value > 0 && dice.oneIn(2)) {
                marginals.put(
                        j,
                        "{lognormal: [" + Dice.text(Math.log(value), 3) + ", " + Dice.text(move / value / 3, 2) + "]}");
            } else if (!box && !bounded && dice.oneIn(3)) {
                marginals.put(j, "{normal: [" + Dice.text(value) + ", " + Dice.text(move / 3, 2) + "]}");
            } else {
                marginals.put(j, "{uniform: " + Dice.list(value - move, value + move) + "}");
            }
        }
        return lines(marginals);
    }
}
