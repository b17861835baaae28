package dev.kiefer.integration.audit.random;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A seeded random problem that has a solution, written as a user would write it. */
public final class RandomProblem {
    private final Dice dice;
    private final String type;
    private final RandomRegion region;
    private final RandomModel model;
    private final StringBuilder text = new StringBuilder();
    private final Map<String, String> tables = new LinkedHashMap<>();

    private RandomProblem(long seed) {
        dice = new Dice(seed);
        type = dice.oneIn(2)
                ? "glm"
                : dice.pick(
                        "glm",
                        "nonlinear",
                        "nonlinear",
                        "nonlinear",
                        "glmm",
                        "glmm",
                        "multinomial",
                        "multinomial",
                        "choice",
                        "variance",
                        "transformation");
        double highest = dice.pick(List.of(1.0, 10.0, 150.0, 2000.0));
        region = type.equals("nonlinear") ? new RandomRegion(dice, highest) : region();
        model = type.equals("nonlinear") ? DoseCurves.of(dice, highest) : FormulaModels.of(type, dice, region);
        text.append(region.yaml());
        boolean several = type.equals("glm") && dice.oneIn(12);
        int size = several ? addModels() : addModel();
        addRuns(size);
    }

    /** Writes the problem and its tables into a folder, and gives the problem's file. */
    public static Path write(long seed, Path folder) throws IOException {
        RandomProblem problem = new RandomProblem(seed);
        for (String key : problem.tables.keySet()) {
            Files.writeString(folder.resolve(seed + "-" + key + ".csv"), problem.tables.get(key));
            problem.text.append(key + ": " + seed + "-" + key + ".csv\n");
        }
        return Files.writeString(folder.resolve(seed + ".yaml"), problem.text);
    }

    private RandomRegion region() {
        boolean glm = type.equals("glm");
        int kind = dice.whole(0, 11);
        if (glm && kind == 0) {
            return new RandomRegion(dice, RandomRegion.Shape.MIXTURE, dice.oneIn(4) ? 4 : 3, false);
        }
        RandomRegion.Shape shape = glm && kind == 1
                ? RandomRegion.Shape.UNBOUNDED
                : kind > 8 ? RandomRegion.Shape.CUT : RandomRegion.Shape.BOX;
        int most = type.equals("glmm") || !dice.oneIn(4) ? 2 : glm ? 4 : 3;
        return new RandomRegion(dice, shape, dice.whole(1, most), dice.oneIn(type.equals("choice") ? 2 : 5));
    }

    /** Adds two models, and gives the most parameters that one has. */
    private int addModels() {
        RandomModel other = FormulaModels.of(type, dice, region);
        text.append("models:\n");
        for (RandomModel each : List.of(model, other)) {
            text.append("  - weight: " + dice.whole(1, 3) + "\n    ")
                    .append(String.join("\n    ", dice.oneIn(4) ? each.withPoints(dice) : each.lines(Map.of())))
                    .append('\n');
        }
        text.append("criterion: " + dice.pick("D", "D", "A") + "\n");
        return Math.max(model.names.size(), other.names.size());
    }

    private int addModel() {
        String criterion = criterion();
        boolean compound = dice.oneIn(16) && !criterion.contains("DT");
        // The oracle's cost grows with the points of a prior, so continuous ones go with the smaller problems.
        boolean small = model.names.size() <= 6 && region.axes.size() <= 2 && !compound && !criterion.equals("G");
        // A dose has no finite mean variance if its slope may be zero.
        boolean sloped = criterion.contains("ED") && type.equals("glm");
        int kind = dice.whole(0, 11);
        boolean worst = kind < 3 && !compound && dice.oneIn(3);
        List<String> lines = model.lines(Map.of());
        if (kind < 2 && !model.named && !compound) {
            lines = model.withPoints(dice);
        } else if (kind < 3 && small && !sloped) {
            lines = model.withMarginals(dice, dice.whole(1, worst || !model.singleRuns ? 2 : 3), worst);
        } else {
            worst = false;
        }
        text.append("model:\n  " + String.join("\n  ", lines) + "\n");
        text.append("criterion: "
                + (compound
                        ? "{type: compound, of: [{criterion: " + criterion.replace("G", "A") + ", weight: "
                                + dice.whole(1, 9) + "}, {criterion: " + dice.pick("D", "D", "A") + "}]}"
                        : criterion)
                + "\n");
        text.append(worst ? "uncertainty: " + dice.pick("maximin", "maximin", "minimax") + "\n" : "");
        return model.names.size();
    }

    private String criterion() {
        int size = model.names.size();
        double[] vector = new double[size];
        if (dice.oneIn(2)) {
            vector[dice.whole(0, size - 1)] = 1;
        } else {
            Arrays.setAll(vector, j -> dice.between(-1, 1));
        }
        String subset = Stream.generate(() -> "\"" + dice.pick(model.names) + "\"")
                .limit(dice.whole(1, 3))
                .distinct()
                .collect(Collectors.joining(", "));
        List<String> criteria = new ArrayList<>(List.of("D", "D", "D", "A", "E", "G"));
        criteria.addAll(List.of("{type: c, vector: " + Dice.list(vector) + "}", "{type: Ds, of: [" + subset + "]}"));
        criteria.addAll(model.criteria);
        // The oracle averages over a constrained region only where that is cheap.
        int most = region.shape == RandomRegion.Shape.MIXTURE ? 3 : region.shape == RandomRegion.Shape.CUT ? 2 : 4;
        criteria.removeIf(criterion -> region.axes.size() > most && criterion.matches("I|\\{type: I,.*"));
        return dice.pick(criteria);
    }

    private void addRuns(int size) {
        boolean tabled =
                model.singleRuns && (region.shape == RandomRegion.Shape.BOX || region.shape == RandomRegion.Shape.CUT);
        if (tabled && dice.oneIn(12)) {
            tables.put("candidates", region.table(10 * size + dice.whole(10, 200)));
        }
        if (!dice.oneIn(6)) {
            return;
        }
        int units = size + 1 + dice.whole(0, 8);
        text.append("runs: " + units * model.blockSize + "\n");
        if (tabled && dice.oneIn(3)) {
            tables.put("existing", region.table(dice.whole(1, 2 * size)));
        }
        int settings = region.axes.stream()
                .mapToInt(axis -> axis.levels().isEmpty() ? 100 : axis.levels().size())
                .reduce(1, (a, b) -> a * b);
        if (tabled && settings > 4 * units && dice.oneIn(3)) {
            text.append("max-replicates: " + dice.whole(1, 2) + "\n");
        }
    }
}
