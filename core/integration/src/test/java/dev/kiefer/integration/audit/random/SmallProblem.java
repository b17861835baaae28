package dev.kiefer.integration.audit.random;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A seeded random problem of 3 to 8 runs on 4 to 12 settings. Its rules are drawn blindly, so some cannot be kept. */
public final class SmallProblem {
    private final Dice dice;
    private final Path file;
    private final StringBuilder text = new StringBuilder();
    private final List<String> rules = new ArrayList<>();
    private final boolean hasBlocks;
    private final boolean isListed;

    /** x0 takes the whole numbers from zero up to one less than this. */
    private final int levels;

    /** The levels of the second factor, {@code group}; there is none if this is empty. */
    private final List<String> groups;

    private final int runs;

    private SmallProblem(long seed, Path file) throws IOException {
        dice = new Dice(seed);
        this.file = file;
        hasBlocks = dice.oneIn(6);
        isListed = !hasBlocks && dice.oneIn(4);
        groups = List.of("a", "b", "c").subList(0, dice.pick(hasBlocks ? List.of(0, 0, 2) : List.of(0, 0, 2, 2, 3)));
        int most = hasBlocks ? 6 : 12;
        levels = groups.isEmpty() ? dice.whole(4, most) : dice.whole(2, most / groups.size());
        runs = hasBlocks ? 2 * dice.whole(2, 4) : dice.whole(3, 8);
        text.append("factors:\n  x0: {range: [0, " + (levels - 1) + "], step: 1}\n");
        text.append(groups.isEmpty() ? "" : "  group: {categories: " + groups + "}\n");
        addModel();
        addRuns();
        for (int count = dice.whole(1, 3); count > 0; count--) {
            addRule();
        }
        text.append(rules.isEmpty() ? "" : "rules:\n");
        rules.stream().distinct().forEach(rule -> text.append("  - " + rule + "\n"));
    }

    /** Writes the problem and its tables into a folder, and gives its file. */
    public static Path write(long seed, Path folder) throws IOException {
        Path file = folder.resolve("small-" + seed + ".yaml");
        return Files.writeString(file, new SmallProblem(seed, file).text);
    }

    private void addModel() {
        boolean isCurved = levels > 2 && runs > 2 + groups.size() && dice.oneIn(2);
        boolean hasGroups = !groups.isEmpty() && runs > groups.size();
        int size = 2 + (isCurved ? 1 : 0) + (hasGroups ? groups.size() - 1 : 0);
        text.append("model:\n  family: " + dice.pick("binomial", "poisson", hasBlocks ? "poisson" : "normal") + "\n");
        text.append("  formula: ~ x0" + (isCurved ? " + I(x0^2)" : "") + (hasGroups ? " + group" : "") + "\n");
        text.append(
                dice.oneIn(6)
                        ? "  prior: {type: points, values: [" + guess(size, isCurved) + ", " + guess(size, isCurved)
                                + "]}\n"
                        : "  parameters: " + guess(size, isCurved) + "\n");
        text.append(hasBlocks ? "  type: glmm\n  block-size: 2\n  information: mql\n  variance: 0.5\n" : "");
        text.append("criterion: " + dice.pick("D", "D", "D", "A", "I", "E") + "\n");
    }

    private String guess(int size, boolean isCurved) {
        return Dice.list(IntStream.range(0, size)
                .mapToDouble(j -> j == 1 ? 3.0 / levels : j == 2 && isCurved ? 2.0 / levels / levels : 1)
                .map(scale -> dice.between(-scale, scale))
                .toArray());
    }

    private void addRuns() throws IOException {
        if (dice.oneIn(5)) {
            // No run costs less than ten, so there are at most eight.
            String price = isListed ? "9 + price" : dice.pick("10 + 2*x0", "10 + 9*(" + condition() + ")");
            text.append("runs: free\n");
            rules.add("sum(" + price + ") <= " + dice.whole(50, 89));
        } else {
            text.append("runs: " + runs + "\n");
        }
        if (isListed) {
            addTable(
                    "candidates",
                    ",price,stock",
                    settings().map(row -> row + "," + dice.whole(1, 9) + "," + dice.whole(0, 3)));
        }
        if (!hasBlocks && dice.oneIn(6)) {
            List<String> all = settings().toList();
            addTable("existing", "", Stream.generate(() -> dice.pick(all)).limit(dice.whole(1, 3)));
        }
        if (!hasBlocks && dice.oneIn(isListed ? 2 : 5)) {
            text.append("max-replicates: " + (isListed ? "stock" : dice.whole(1, 3)) + "\n");
        }
        if (dice.oneIn(6)) {
            text.append("include: [{at: {x0: " + level()
                    + (groups.isEmpty() || dice.oneIn(2) ? "" : ", group: " + dice.pick(groups)) + "}, runs: "
                    + dice.whole(1, 2) + "}]\n");
        }
        text.append(dice.oneIn(groups.isEmpty() ? 12 : 4) ? "balance: [" + factor() + "]\n" : "");
    }

    private Stream<String> settings() {
        return IntStream.range(0, levels)
                .boxed()
                .flatMap(x ->
                        groups.isEmpty() ? Stream.of("" + x) : groups.stream().map(group -> x + "," + group));
    }

    private void addTable(String key, String further, Stream<String> rows) throws IOException {
        Path table = file.resolveSibling(file.getFileName().toString().replace(".yaml", "-" + key + ".csv"));
        String header = (groups.isEmpty() ? "x0" : "x0,group") + further + "\n";
        Files.writeString(table, rows.collect(Collectors.joining("\n", header, "\n")));
        text.append(key + ": " + table.getFileName() + "\n");
    }

    private void addRule() {
        String number = isListed && dice.oneIn(2) ? "price" : "x0";
        double typical = (number.equals("price") ? 10 : levels - 1) * dice.between(0.3, 0.7);
        rules.add(
                switch (dice.whole(0, 9)) {
                    case 0, 1 -> "count(" + condition() + ")" + relation() + dice.whole(1, runs / 2);
                    case 2 ->
                        "share(" + condition() + ")" + dice.pick(" <= ", " >= ")
                                + dice.pick("0.2", "0.25", "0.4", "0.5");
                    case 3 -> "sum(" + number + ")" + relation() + Math.round(runs * typical);
                    case 4 -> "mean(" + number + ")" + relation() + Dice.text(Math.round(2 * typical) / 2.0);
                    case 5 ->
                        "count(" + condition() + ")" + relation() + dice.whole(1, 2) + "*count(" + condition() + ")";
                    case 6 -> "{each: [" + factor() + "], rule: count() <= " + dice.whole(1, 4) + "}";
                    case 7 ->
                        groups.isEmpty()
                                ? spacing()
                                : "{each: [group], rule: mean(" + number + ")" + relation() + Math.round(typical) + "}";
                    case 8 ->
                        "{type: distinct, most: " + dice.whole(2, 4)
                                + (groups.isEmpty() || dice.oneIn(2) ? "" : ", of: [x0]") + "}";
                    default -> spacing();
                });
    }

    private String spacing() {
        boolean repeats = !hasBlocks && (runs > levels / 2 || dice.oneIn(2));
        return "{type: spacing, of: x0, least: " + dice.whole(repeats ? 2 : 1, Math.max(2, levels / 3))
                + (repeats ? ", repeats: true" : "") + (groups.isEmpty() || dice.oneIn(2) ? "" : ", within: [group]")
                + "}";
    }

    private String condition() {
        if (!groups.isEmpty() && dice.oneIn(2)) {
            return "group == \"" + dice.pick(groups) + "\"" + (dice.oneIn(3) ? " and x0 > 0" : "");
        }
        return dice.pick("x0 == " + level(), "x0 < " + dice.whole(1, levels - 1), "x0 >= " + dice.whole(1, levels - 1));
    }

    private String relation() {
        return dice.pick(" <= ", " <= ", " >= ", " >= ", " == ");
    }

    private String factor() {
        return groups.isEmpty() || dice.oneIn(4) ? "x0" : "group";
    }

    private int level() {
        return dice.whole(0, levels - 1);
    }
}
