package dev.kiefer.optimizers.internal.standard;

import dev.kiefer.api.Extension;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Space;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.api.standard.Experiment;
import dev.kiefer.api.standard.StandardDesign;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The full factorial with the fewest equally spaced levels from which the models can be estimated. */
public final class Factorial {
    private static final String TITLE = "the factorial";
    private static final int MOST_LEVELS = 30;

    /** Constraints cut runs from the grid; the levels are raised this often in search of enough that remain. */
    private static final int MOST_RAISES = 8;

    private final Experiment experiment;
    private final List<Factor> factors;
    private final Grid grid;

    private final RandomGenerator random = new SplittableRandom(1);

    /** So many random runs are all but sure to have the full rank, even where a term is zero in most of the region. */
    private final int probes;

    private Factorial(Experiment experiment) {
        this.experiment = experiment;
        factors = experiment.region().factors();
        grid = new Grid(experiment, TITLE);
        probes = 100 + 12 * experiment.parameters();
    }

    public static Extension<StandardDesign> extension() {
        return Extension.of(
                StandardDesign.class,
                "factorial",
                TITLE + ", with the fewest equally spaced levels that the model needs",
                options -> experiment -> new Factorial(experiment).runs());
    }

    private List<double[]> runs() {
        List<double[]> box = Stream.generate(this::anywhere).limit(probes).toList();
        int boxRank = experiment.rank(box);
        int[] fewest = IntStream.range(0, factors.size())
                .map(j -> fewestLevels(j, box, boxRank))
                .toArray();
        Space space = experiment.region().space(UnitShape.RUN);
        int rank = experiment.rank(
                Stream.generate(() -> space.random(random)).limit(probes).toList());
        Function<double[], Optional<double[]>> moved = grid::nearestAllowed;
        Function<double[], Optional<double[]>> kept =
                experiment.region().candidates().isPresent()
                        ? moved
                        : point -> Optional.of(point).filter(experiment.region()::contains);
        for (Function<double[], Optional<double[]>> rule : List.of(kept, moved)) {
            for (int raise = 0;
                    raise <= MOST_RAISES && (raise == 0 || Grid.size(levels(fewest, raise)) <= experiment.mostRuns());
                    raise++) {
                List<double[]> full = grid.combinations(levels(fewest, raise));
                List<double[]> runs = distinct(
                        full.stream().map(rule).flatMap(Optional::stream).toList());
                if (isEnough(runs, rank, full.size())) {
                    if (!distinct(Stream.concat(runs.stream(), full.stream()).toList())
                            .equals(runs)) {
                        experiment.warn(
                                "The region does not allow every run of a full factorial, so the factorial was fitted to it and has "
                                        + runs.size() + " settings.");
                    }
                    return runs;
                }
            }
        }
        return distinct(grid.combinations(levels(fewest, 0)).stream()
                .map(moved)
                .flatMap(Optional::stream)
                .toList());
    }

    private boolean isEnough(List<double[]> runs, int rank, int uncut) {
        if (experiment.unit().distinct() && runs.size() < experiment.unit().size()) {
            return false;
        }
        // A large grid that lost no runs needs no second look.
        return (runs.size() == uncut && uncut > 20 * probes) || experiment.rank(runs) >= rank;
    }

    /** The fewest levels of one factor that lose no dimension while the other factors vary freely. */
    private int fewestLevels(int j, List<double[]> box, int rank) {
        Factor factor = factors.get(j);
        int most = most(factor);
        for (int count = 2; count < most && !factor.isCategorical(); count++) {
            double[] values = Grid.values(factor, count);
            List<double[]> runs = box.stream().map(double[]::clone).toList();
            for (int i = 0; i < runs.size(); i++) {
                runs.get(i)[j] = values[i % values.length];
            }
            if (experiment.rank(runs) >= rank) {
                return count;
            }
        }
        return most;
    }

    private static int most(Factor factor) {
        return factor.isCategorical()
                ? factor.levelCount()
                : factor.isContinuous() ? MOST_LEVELS : Math.min(MOST_LEVELS, factor.levelCount());
    }

    private List<double[]> levels(int[] fewest, int raise) {
        return IntStream.range(0, fewest.length)
                .mapToObj(j -> Grid.values(factors.get(j), Math.min(fewest[j] + raise, most(factors.get(j)))))
                .toList();
    }

    private double[] anywhere() {
        return factors.stream()
                .mapToDouble(factor -> factor.isContinuous()
                        ? Grid.value(factor, random.nextDouble())
                        : factor.level(random.nextInt(factor.levelCount())))
                .toArray();
    }

    private static List<double[]> distinct(List<double[]> runs) {
        return runs.isEmpty() ? runs : Design.tally(runs).units();
    }
}
