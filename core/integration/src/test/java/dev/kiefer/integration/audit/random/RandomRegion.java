package dev.kiefer.integration.audit.random;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numeric factors x0, x1 and so on, perhaps a categorical one, and constraints. */
final class RandomRegion {
    /** A numeric factor, with the levels that it has if it is not continuous. */
    record Axis(String name, double centre, double half, List<Double> levels) {
        String at(double coded) {
            return Dice.text(centre + half * coded);
        }
    }

    enum Shape {
        BOX,
        CUT,
        MIXTURE,
        UNBOUNDED
    }

    final List<Axis> axes = new ArrayList<>();
    final List<String> categories;
    final Shape shape;

    private final Dice dice;
    private final List<String> factors = new ArrayList<>();
    private final List<String> constraints = new ArrayList<>();

    RandomRegion(Dice dice, Shape shape, int numeric, boolean categorical) {
        this.dice = dice;
        this.shape = shape;
        boolean natural = shape != Shape.UNBOUNDED && dice.oneIn(3);
        for (int j = 0; j < numeric; j++) {
            if (shape == Shape.MIXTURE) {
                axes.add(new Axis("x" + j, 0, 1, List.of()));
                factors.add("x" + j + ": {range: " + Dice.list(dice.oneIn(4) ? 0.1 : 0, dice.oneIn(4) ? 0.7 : 1) + "}");
            } else if (shape == Shape.UNBOUNDED && j == 0) {
                axes.add(new Axis("x0", 0, 1, List.of()));
                factors.add("x0: {range: " + dice.pick("[0, .inf]", "[-1, .inf]") + "}");
            } else {
                double half = natural ? 5 * Math.pow(10, dice.whole(-3, 3)) : 1;
                addAxis("x" + j, natural ? half * dice.pick(List.of(1, 1, 2, 3, 7, 20, 60, 400)) : 0, half);
            }
        }
        categories = categorical ? List.of("a", "b", "c").subList(0, dice.whole(2, 3)) : List.of();
        if (categorical) {
            factors.add("group: {categories: " + categories + "}");
        }
        if (shape == Shape.MIXTURE) {
            constraints.add(axes.stream().map(Axis::name).collect(Collectors.joining(" + ")) + " == 1");
            if (dice.oneIn(3)) {
                constraints.add("x0 + 2*x1 <= " + dice.between(1, 1.6));
            }
        } else if (shape == Shape.CUT) {
            constraints.add(cut());
        }
    }

    /** A dose from zero, or from just above it. */
    RandomRegion(Dice dice, double highest) {
        this.dice = dice;
        shape = Shape.BOX;
        categories = List.of();
        double lowest = dice.oneIn(3) ? highest / 100 : 0;
        addAxis("x0", (highest + lowest) / 2, (highest - lowest) / 2);
    }

    private void addAxis(String name, double centre, double half) {
        int count = dice.oneIn(4) ? dice.pick(List.of(5, 6, 9, 11, 21, 41)) : 0;
        List<Double> levels = IntStream.range(0, count)
                .mapToObj(i -> 2.0 * i / (count - 1) - 1)
                .toList();
        String range = "range: " + Dice.list(centre - half, centre + half);
        axes.add(new Axis(name, centre, half, levels));
        factors.add(name + ": {"
                + (count == 0
                        ? range
                        : dice.pick(
                                range + ", grid: " + count,
                                range + ", step: " + Dice.text(2 * half / (count - 1)),
                                "levels: "
                                        + Dice.list(levels.stream()
                                                .mapToDouble(level -> centre + half * level)
                                                .toArray())))
                + "}");
    }

    /** A constraint that leaves three levels or more of every factor, and whose edge misses the levels. */
    private String cut() {
        Axis first = axes.get(0);
        if (!categories.isEmpty() && (axes.size() == 1 || dice.oneIn(2))) {
            return "not (group == \"b\" and x0 > " + first.at(dice.between(0.25, 0.7) + 1e-4) + ")";
        }
        if (axes.size() == 1) {
            return "x0 <= " + first.at(-0.3701) + " or x0 >= " + first.at(dice.between(0, 0.45) + 1e-4);
        }
        Axis second = axes.get(1);
        double bound = dice.between(0.3, 1.2) + 1e-4;
        return dice.pick(
                coded(first) + " + 0.7*" + coded(second) + " <= " + Dice.text(bound),
                coded(first) + "^2 + " + coded(second) + "^2 <= " + Dice.text(bound + 0.4),
                coded(first) + "*" + coded(second) + " <= " + Dice.text(bound / 2),
                "not (x0 > " + first.at(0.3001) + " and x1 < " + second.at(bound - 1) + ")");
    }

    private static String coded(Axis axis) {
        return axis.centre == 0
                ? axis.name
                : "((" + axis.name + " - " + Dice.text(axis.centre) + ")/" + Dice.text(axis.half) + ")";
    }

    boolean isNatural() {
        return axes.get(0).centre != 0;
    }

    String yaml() {
        return "factors:\n  " + String.join("\n  ", factors) + "\n"
                + (constraints.isEmpty() ? "" : "constraints:\n  - " + String.join("\n  - ", constraints) + "\n");
    }

    /** A table of random runs in the ranges, whatever the constraints. */
    String table(int rows) {
        List<String> header = new ArrayList<>(axes.stream().map(Axis::name).toList());
        header.addAll(categories.isEmpty() ? List.of() : List.of("group"));
        StringBuilder table = new StringBuilder(String.join(",", header)).append('\n');
        for (int row = 0; row < rows; row++) {
            table.append(axes.stream()
                            .map(axis -> axis.at(axis.levels.isEmpty() ? dice.between(-1, 1) : dice.pick(axis.levels)))
                            .collect(Collectors.joining(",")))
                    .append(categories.isEmpty() ? "" : "," + categories.get(row % categories.size()))
                    .append('\n');
        }
        return table.toString();
    }
}
