package dev.kiefer.integration.audit.oracle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Tries every exact design of a small problem. If the number of runs is free, its rules must allow no more than eight. */
public final class Enumeration {
    private static final int MOST_RUNS = 8;

    /** A design is singular if, in some direction, it knows less than this share of what all the units do. */
    private static final double SINGULAR = 1e-9;

    private final Path file;
    private final Entry problem;
    private final List<double[][]> units;
    private final Information information;
    private final double[][] fullInformation;
    private Design best;
    private double bestLog = Double.NEGATIVE_INFINITY;
    private double bestValue;

    public Enumeration(Path file) throws IOException {
        this.file = file;
        problem = Entry.parse(Files.readString(file));
        Rulebook rules = new Rulebook(problem, file);
        Model model = Model.read(problem.get("model"), rules.units.region);
        units = units(rules.units);
        information = new Information(
                model,
                new Prior(problem.get("model"), model.parameters())
                        .rule(1)
                        .nodes()
                        .get(0));
        fullInformation = information.of(Design.equal(units)).rows();
        sizes(rules).forEach(size -> keepBest(rules, size));
    }

    /** Every run, or every pair of them. */
    private static List<double[][]> units(Units units) {
        List<double[][]> runs =
                units.region.all(100).stream().map(run -> new double[][] {run}).toList();
        if (units.runs == 1) {
            return runs;
        }
        List<double[][]> pairs = new ArrayList<>();
        for (int a = 0; a < runs.size(); a++) {
            for (int b = a; b < runs.size(); b++) {
                pairs.add(new double[][] {runs.get(a)[0], runs.get(b)[0]});
            }
        }
        return pairs;
    }

    private IntStream sizes(Rulebook rules) {
        return rules.hasFreeRuns()
                ? IntStream.rangeClosed(1, MOST_RUNS / rules.units.runs)
                : IntStream.of((int) rules.size(problem));
    }

    private void keepBest(Rulebook rules, int size) {
        Oracle oracle =
                new Oracle(problem, file, new Entry(Map.of("design", List.of(), "runs", size * rules.units.runs)), 1);
        Design made = Design.equal(
                rules.existing.stream().map(run -> new double[][] {run}).toList());
        new Walk(rules, size, design -> {
                    double log = oracle.log(design);
                    double total = log + Math.log(size + made.size());
                    if (total > bestLog && isRegular(design.mixedWith(made, made.size() > 0 ? 0.5 : 0))) {
                        best = design;
                        bestLog = total;
                        bestValue = oracle.value(log);
                    }
                })
                .from(0, size);
    }

    private boolean isRegular(Design design) {
        return SINGULAR * information.of(design).trace(fullInformation) < 1;
    }

    /** Whether some design obeys the rules and can estimate the model. */
    private boolean hasDesign() {
        return best != null;
    }

    private String describe() {
        return hasDesign()
                ? "the best design has the value " + bestValue + "\n" + best.describe()
                : "there is no design";
    }

    /** Whether a result's design is allowed, and has the best value by the oracle's arithmetic and by its own. */
    public Verdict verdict(Entry result) {
        Oracle oracle = new Oracle(problem, file, result, 1);
        double own = oracle.value(oracle.log(oracle.design));
        double stated = result.get("value").number();
        String detail = "value " + stated + ", by the oracle " + own + "; " + describe();
        return Validity.flaw(result, oracle)
                .map(flaw -> new Verdict(Verdict.Kind.INVALID_DESIGN, flaw))
                .orElse(new Verdict(
                        hasDesign() && isBest(own) && isBest(stated)
                                ? Verdict.Kind.CONFIRMED
                                : Verdict.Kind.WRONG_VALUE,
                        detail));
    }

    private boolean isBest(double value) {
        return Math.abs(value - bestValue) <= 1e-6 * Math.max(1, Math.abs(bestValue));
    }

    /** Whether a refusal is right: there is no design, and none at all obeys the rules that are said to clash. */
    public Verdict verdict(String reason) {
        if (hasDesign()) {
            return new Verdict(Verdict.Kind.REFUSED, reason + ", but " + describe());
        }
        Rulebook rules = new Rulebook(problem, file);
        List<Design> obeying = new ArrayList<>();
        // An error about a free number of runs quotes the clash at only one of them.
        if (reason.contains("cannot hold") && !reason.startsWith("no whole number of runs")) {
            rules.keeping(rules.names().stream().filter(reason::contains).toList());
            sizes(rules).forEach(size -> new Walk(rules, size, obeying::add).from(0, size));
        }
        return obeying.isEmpty()
                ? new Verdict(Verdict.Kind.CLASH, reason)
                : new Verdict(
                        Verdict.Kind.FALSE_CLASH,
                        reason + ", but they hold for\n" + obeying.get(0).describe());
    }

    /** Visits each design of some size that obeys some rules. */
    private final class Walk {
        private final Rulebook rules;
        private final int size;
        private final Consumer<Design> visitor;
        private final double[][] loads;
        private final double[][] sizesOfLoads;
        private final double[] rooms;
        private final double[] counts = new double[units.size()];

        Walk(Rulebook rules, int size, Consumer<Design> visitor) {
            this.rules = rules;
            this.size = size;
            this.visitor = visitor;
            loads = rules.limits.stream()
                    .map(limit -> units.stream().mapToDouble(limit::load).toArray())
                    .toArray(double[][]::new);
            sizesOfLoads = Arrays.stream(loads)
                    .map(row -> Arrays.stream(row).map(Math::abs).toArray())
                    .toArray(double[][]::new);
            rooms = units.stream().mapToDouble(rules::room).toArray();
        }

        /** Shares out the units that are left among those from some index on. */
        void from(int first, int left) {
            if (left == 0) {
                visit();
            }
            for (int i = first; i < counts.length && left > 0; i++) {
                if (++counts[i] <= rooms[i]) {
                    from(i, left - 1);
                }
                counts[i]--;
            }
        }

        private void visit() {
            for (int r = 0; r < loads.length; r++) {
                if (!rules.limits.get(r).holds(Vectors.dot(counts, loads[r]), Vectors.dot(counts, sizesOfLoads[r]))) {
                    return;
                }
            }
            List<Integer> used = IntStream.range(0, counts.length)
                    .filter(i -> counts[i] > 0)
                    .boxed()
                    .toList();
            Design design = new Design(
                    used.stream().map(units::get).toList(),
                    used.stream().map(i -> counts[i] / size).toList());
            if (rules.restrictions.stream().allMatch(restriction -> restriction.allows(design, size))) {
                visitor.accept(design);
            }
        }
    }
}
