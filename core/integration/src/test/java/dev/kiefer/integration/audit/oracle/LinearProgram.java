package dev.kiefer.integration.audit.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Maximises Σ wᵢ gain(unitᵢ) over the weights that obey the linear rules, by column generation. Units come from a fine
 * list, which has some on and beside every step of a rule, and from searches for the peaks of the gain net of prices.
 */
final class LinearProgram {
    /** The best weights, which may miss the rows by {@code miss} of their typical loads. */
    record Vertex(Design design, double miss) {}

    private static final int SCATTERED = 300;

    /** A unit joins the program if its net gain is more than this. */
    private static final double WORTH = 1e-9;

    private final Rulebook rules;
    private final double size;
    private final Peaks peaks;
    private final List<Limit> limits;
    private final double[] scales;
    private final Map<String, Column> listed = new LinkedHashMap<>();

    private final class Column {
        final double[][] unit;
        final double[] loads;
        final double most;
        double gain;
        boolean isInUse;

        Column(double[][] unit) {
            this.unit = unit;
            loads = loads(unit);
            most = rules.limitsWeights() ? rules.room(unit) / size : Double.POSITIVE_INFINITY;
        }
    }

    /** A weight of one stands for {@code size} units. The weights sum to one unless the number of runs is free. */
    LinearProgram(Rulebook rules, double size, List<double[][]> known) {
        this.rules = rules;
        this.size = size;
        peaks = new Peaks(rules.units);
        limits = new ArrayList<>(rules.limits);
        double each = 1.0 / rules.units.runs;
        limits.add(rules.hasFreeRuns() ? Limit.of("", run -> each, ">=", 1) : Limit.of("", run -> each, "==", size));
        List<double[][]> units = Stream.concat(known.stream(), fineList(known)).toList();
        scales = limits.stream().mapToDouble(limit -> typicalLoad(limit, units)).toArray();
        units.forEach(this::column);
    }

    private Stream<double[][]> fineList(List<double[][]> known) {
        List<double[][]> all = rules.units.all();
        if (!all.isEmpty() && all.size() <= 2 * SCATTERED) {
            return all.stream();
        }
        SplittableRandom random = new SplittableRandom(11);
        List<double[][]> scattered =
                Stream.generate(() -> rules.units.any(random)).limit(SCATTERED).toList();
        return Stream.of(scattered, onSteps(known, 6, random), onSteps(scattered, 2, random))
                .flatMap(List::stream);
    }

    /** Copies of units in which runs have been moved onto some of the steps, or just beside them. */
    private List<double[][]> onSteps(List<double[][]> units, int copies, SplittableRandom random) {
        List<double[][]> moved = new ArrayList<>();
        for (int i = 0; i < copies * units.size() && !rules.steps.isEmpty(); i++) {
            double[][] unit = units.get(i / copies);
            for (int moves = random.nextInt(1, 2 + 2 * rules.steps.size()); moves > 0; moves--) {
                Map<Integer, Double> step = new TreeMap<>(rules.steps.get(random.nextInt(rules.steps.size())));
                int side = random.nextBoolean() ? 0 : random.nextBoolean() ? 1 : -1;
                step.replaceAll((factor, value) -> value + side * (1e-12 * Math.abs(value) + 1e-30));
                unit = rules.units.with(unit, step, random);
            }
            moved.add(unit);
        }
        return moved;
    }

    private static double typicalLoad(Limit limit, List<double[][]> units) {
        double[] sizes = units.stream()
                .mapToDouble(unit -> Math.abs(limit.load(unit)))
                .filter(load -> load > 0)
                .sorted()
                .toArray();
        return sizes.length == 0 ? 1 : sizes[sizes.length * 2 / 3];
    }

    private double[] loads(double[][] unit) {
        return IntStream.range(0, scales.length)
                .mapToDouble(r -> limits.get(r).load(unit) / scales[r])
                .toArray();
    }

    private Column column(double[][] unit) {
        return listed.computeIfAbsent(Arrays.deepToString(unit), key -> new Column(unit));
    }

    /** Whether some weights obey the rules. */
    boolean isFeasible() {
        Design start =
                Design.equal(List.<double[][]>of(listed.values().iterator().next().unit));
        return best(unit -> 0, start, 0, 0).miss < 1e-9 || best(unit -> 0, start, 8, 1).miss < 1e-9;
    }

    /** The program starts from the units of a design, and searches beyond its list at most so many times. */
    Vertex best(ToDoubleFunction<double[][]> gain, Design start, int searches, double effort) {
        for (Column column : listed.values()) {
            column.gain = gain.applyAsDouble(column.unit);
            column.isInUse = false;
        }
        start.units().forEach(unit -> column(unit).isInUse = true);
        for (int searched = 0; ; ) {
            List<Column> used =
                    listed.values().stream().filter(column -> column.isInUse).toList();
            Simplex solution = solve(used);
            if (!admitBest(solution.prices())) {
                Vertex vertex = vertex(used, solution);
                if (searched++ == searches || !search(gain, solution.prices(), vertex.design, effort)) {
                    return vertex;
                }
            }
        }
    }

    private Simplex solve(List<Column> used) {
        List<Simplex.Row> rows = new ArrayList<>();
        for (int r = 0; r < limits.size(); r++) {
            int row = r;
            rows.add(new Simplex.Row(
                    used.stream().mapToDouble(column -> column.loads[row]).toArray(),
                    limits.get(r).isEquality(),
                    limits.get(r).allowance() / size / scales[r]));
        }
        for (int i = 0; i < used.size() && rules.limitsWeights(); i++) {
            rows.add(new Simplex.Row(Vectors.with(new double[used.size()], i, 1), false, used.get(i).most));
        }
        double[] gains = used.stream().mapToDouble(column -> column.gain).toArray();
        double largest = Math.max(1, Arrays.stream(gains).max().orElseThrow());
        Simplex solution = Simplex.solve(Vectors.times(1 / largest, gains), rows, 1e4);
        return new Simplex(
                solution.weights(),
                Vectors.times(largest, Arrays.copyOf(solution.prices(), limits.size())),
                solution.miss());
    }

    /** Takes the listed units with the highest net gains into use, and says whether any was worth it. */
    private boolean admitBest(double[] prices) {
        ToDoubleFunction<Column> net = column -> column.gain - Vectors.dot(prices, column.loads);
        List<Column> best = listed.values().stream()
                .filter(column -> !column.isInUse && column.most > 0 && net.applyAsDouble(column) > WORTH)
                .sorted(Comparator.comparingDouble(net).reversed())
                .limit(5)
                .toList();
        best.forEach(column -> column.isInUse = true);
        return !best.isEmpty();
    }

    /** Lists the peaks of the net gain, and says whether any is worth using. A unit that is used up hides no other. */
    private boolean search(ToDoubleFunction<double[][]> gain, double[] prices, Design near, double effort) {
        ToDoubleFunction<double[][]> net =
                unit -> rules.limitsWeights() && listed.containsKey(Arrays.deepToString(unit))
                        ? -1
                        : gain.applyAsDouble(unit) - Vectors.dot(prices, loads(unit));
        for (Peaks.Peak peak : peaks.find(net, near, effort)) {
            if (peak.height() > WORTH) {
                column(peak.unit()).gain = gain.applyAsDouble(peak.unit());
            }
        }
        return admitBest(prices);
    }

    private static Vertex vertex(List<Column> used, Simplex solution) {
        List<Integer> support = IntStream.range(0, used.size())
                .filter(i -> solution.weights()[i] > 0)
                .boxed()
                .toList();
        return new Vertex(
                new Design(
                        support.stream().map(i -> used.get(i).unit).toList(),
                        support.stream().map(i -> solution.weights()[i]).toList()),
                solution.miss());
    }
}
