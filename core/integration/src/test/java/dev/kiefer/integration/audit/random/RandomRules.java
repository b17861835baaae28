package dev.kiefer.integration.audit.random;

import dev.kiefer.integration.audit.oracle.Sampler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A seeded random problem with rules. They are written to fit a hidden random sheet, so they can all hold, in whole runs
 * too. At times one more is added that may clash with them.
 */
public final class RandomRules {
    /** The units of the hidden sheet of an approximate design; every small number of levels divides it. */
    private static final int SHARES = 60;

    private static final Pattern BLOCK_SIZE = Pattern.compile("block-size: (\\d+)");

    private final Dice dice;
    private final Path file;
    private final StringBuilder text = new StringBuilder();
    private final List<String> rules = new ArrayList<>();
    private final Sampler sampler;
    private final boolean isExact;
    private final boolean isSingle;
    private final HiddenSheet sheet;
    private final Conditions conditions;

    private RandomRules(long seed, Path plain) throws IOException {
        dice = new Dice(~seed);
        file = plain;
        text.append(Files.readString(plain).replaceAll("(?m)^(runs|max-replicates|existing|candidates):.*\n", ""));
        Sampler whole = new Sampler(Files.writeString(file, text), seed);
        isSingle = whole.unit().length == 1;
        isExact = dice.whole(1, 5) <= 2;
        boolean isListed = isSingle && dice.oneIn(4);
        if (isListed) {
            addTable("candidates", whole, 10 * whole.parameters() + dice.whole(10, 100));
        }
        sampler = new Sampler(Files.writeString(file, text), seed);
        sheet = new HiddenSheet(sampler, isExact ? sampler.parameters() + dice.whole(4, 12) : SHARES);
        conditions = new Conditions(dice, sampler, sheet, isListed);
        addRules(isListed);
    }

    /** Writes the problem and its tables into a folder, and gives its file. One in eight is an awkward problem. */
    public static Path write(long seed, Path folder) throws IOException {
        Path plain = seed % 8 == 7 ? AwkwardProblem.write(seed / 8, folder) : RandomProblem.write(seed, folder);
        return Files.writeString(plain, new RandomRules(seed, plain).text);
    }

    private void addRules(boolean isListed) throws IOException {
        List<String> few = sampler.factors().stream()
                .filter(factor -> sampler.levels(factor) > 0 && sampler.levels(factor) <= 6)
                .toList();
        if (!few.isEmpty() && dice.oneIn(3)) {
            String factor = dice.pick(few);
            text.append(sheet.balance(factor, isExact ? 1 : 0) ? "balance: [" + factor + "]\n" : "");
        }
        if (!few.isEmpty() && dice.oneIn(2)) {
            addEach(dice.pick(few));
        }
        for (int count = dice.whole(1, 3); count > 0; count--) {
            rules.add(dice.oneIn(3) ? onNumbers() : onCondition());
        }
        if (isExact) {
            addRuns(isListed);
        }
        if (dice.oneIn(8)) {
            rules.add(dice.whole(0, rules.size()), isExact || dice.oneIn(3) ? contrary() : reckless());
        }
        text.append("rules:\n");
        rules.stream().distinct().forEach(rule -> text.append("  - " + rule + "\n"));
    }

    private void addRuns(boolean isListed) throws IOException {
        if (dice.oneIn(4)) {
            String price = conditions.price();
            text.append("runs: free\n");
            rules.add("sum(" + price + ") <= " + Dice.text(1.05 * sheet.sum(price), 3));
        } else {
            Matcher block = BLOCK_SIZE.matcher(text);
            text.append("runs: " + sheet.size() * (block.find() ? Integer.parseInt(block.group(1)) : 1) + "\n");
        }
        if (dice.oneIn(3)) {
            addIncluded();
        }
        List<double[]> made = isSingle && dice.oneIn(4) ? addTable("existing", sampler, dice.whole(1, 5)) : List.of();
        if (isListed && dice.oneIn(2)) {
            limitCandidates(made);
        } else if (isSingle && dice.oneIn(3)) {
            long most = sheet.rows().stream()
                    .mapToLong(run -> sheet.uses(run, made))
                    .max()
                    .orElseThrow();
            text.append("max-replicates: " + most + "\n");
        }
    }

    private void addIncluded() {
        double[] run = dice.pick(sheet.rows());
        List<String> at = dice.oneIn(3) ? List.of(dice.pick(sampler.factors())) : sampler.factors();
        double count =
                sheet.sum(at.stream().map(factor -> sampler.is(run, factor)).collect(Collectors.joining(" and ")));
        text.append("include: [{at: {"
                + at.stream()
                        .map(factor -> factor + ": " + sampler.cell(run, factor))
                        .collect(Collectors.joining(", "))
                + "}, runs: " + dice.whole(1, (int) count) + "}]\n");
    }

    private String onCondition() {
        String condition = conditions.condition();
        if (dice.oneIn(6)) {
            String other = conditions.condition();
            String kind = isExact ? "count" : "share";
            double ratio = sheet.sum(condition) / Math.max(1, sheet.sum(other));
            if (sheet.sum(other) > 0) {
                return kind + "(" + condition + ") >= " + Dice.text(0.9 * ratio, 2) + "*" + kind + "(" + other + ")";
            }
        }
        return isExact && !dice.oneIn(3)
                ? compared("count(" + condition + ")", sheet.sum(condition), 1, true)
                : compared("share(" + condition + ")", sheet.mean(condition), 0.01, !isExact);
    }

    private String onNumbers() {
        String term = conditions.number();
        double step = sheet.spread(term) / 20;
        return isExact && dice.oneIn(2)
                ? compared("sum(" + term + ")", sheet.sum(term), step * sheet.size(), conditions.isPlain(term))
                : compared("mean(" + term + ")", sheet.mean(term), step, !isExact);
    }

    /** A limit that a total of the hidden sheet meets, with a few steps to spare or none. */
    private String compared(String total, double value, double step, boolean mayBeEqual) {
        if (mayBeEqual && dice.oneIn(4)) {
            return total + " == " + Dice.text(value);
        }
        return dice.oneIn(2) && value > 0 ? atLeast(total, value, step) : atMost(total, value, step);
    }

    private String atMost(String total, double value, double step) {
        return total + " <= " + onSteps(total, Math.ceil(value / tidy(step)) + dice.whole(0, 1), step);
    }

    private String atLeast(String total, double value, double step) {
        return total + " >= " + onSteps(total, Math.floor(value / tidy(step)) - dice.whole(0, 1), step);
    }

    private static String onSteps(String total, double count, double step) {
        double bound = count * tidy(step);
        return Dice.text(total.startsWith("share") ? Math.max(0, Math.min(1, bound)) : bound);
    }

    private static double tidy(double step) {
        return step > 0 ? Double.parseDouble(Dice.text(step, 1)) : 1;
    }

    private void addEach(String factor) {
        boolean isMean = dice.oneIn(3);
        String term = isMean ? conditions.number() : dice.oneIn(2) ? "" : conditions.condition();
        double[] totals = sampler.strata(factor).stream()
                .filter(stratum -> !isMean || sheet.sum(stratum) > 0)
                .mapToDouble(stratum -> sheet.sum("(" + stratum + ")*(" + (term.isEmpty() ? "1" : term) + ")")
                        / (isMean
                                ? sheet.sum(stratum)
                                : isExact ? 1 : sheet.rows().size()))
                .sorted()
                .toArray();
        String total = (isMean ? "mean" : isExact ? "count" : "share") + "(" + term + ")";
        double step = isMean ? sheet.spread(term) / 20 : isExact ? 1 : 0.01;
        double least = totals[0];
        double most = totals[totals.length - 1];
        String rule = least == most && !isMean
                ? total + " == " + Dice.text(most)
                : least > 0 && dice.oneIn(2) ? atLeast(total, least, step) : atMost(total, most, step);
        rules.add("{each: [" + factor + "], rule: '" + rule + "'}");
    }

    /** A rule that fits no sheet in particular. It goes with approximate designs, which a linear program can judge. */
    private String reckless() {
        return "share(" + conditions.condition() + ") >= " + dice.between(0.5, 0.95);
    }

    /** Two rules that each ask for most of the rows, of which none meets both. */
    private String contrary() {
        String condition = conditions.condition();
        rules.add("share(not (" + condition + ")) >= " + dice.between(0.51, 0.6));
        return "share(" + condition + ") >= " + dice.between(0.51, 0.6);
    }

    /** Adds a table of different random runs. Candidates have a price too. */
    private List<double[]> addTable(String key, Sampler source, int rows) throws IOException {
        boolean isPriced = key.equals("candidates");
        List<double[]> runs =
                Stream.generate(() -> source.unit()[0]).limit(rows).toList();
        Stream<String> lines = runs.stream()
                .map(run -> source.factors().stream()
                        .map(factor -> source.cell(run, factor))
                        .collect(Collectors.joining(",")))
                .distinct()
                .map(line -> line + (isPriced ? "," + dice.whole(1, 9) : ""));
        String header = String.join(",", source.factors()) + (isPriced ? ",price" : "");
        Files.write(table(key), Stream.concat(Stream.of(header), lines).toList());
        text.append(key + ": " + table(key).getFileName() + "\n");
        return runs;
    }

    /** Gives each candidate a limit of its own, which leaves room for the hidden sheet. */
    private void limitCandidates(List<double[]> made) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(table("candidates")));
        List<double[]> runs = sampler.candidates();
        lines.set(0, lines.get(0) + ",stock");
        for (int row = 1; row < lines.size(); row++) {
            lines.set(row, lines.get(row) + "," + Math.max(dice.whole(0, 3), sheet.uses(runs.get(row - 1), made)));
        }
        Files.write(table("candidates"), lines);
        text.append("max-replicates: stock\n");
    }

    private Path table(String key) {
        return file.resolveSibling(file.getFileName().toString().replace(".yaml", "-" + key + ".csv"));
    }
}
