package dev.kiefer.engine.internal.assess;

import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Space;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The full factorial with the fewest equally spaced levels from which the models can be estimated. */
final class FactorialBuilder {
    private static final int MOST_LEVELS = 30;

    /** Constraints cut runs from the grid; the levels are raised this often in search of enough that remain. */
    private static final int MOST_RAISES = 8;

    private final WorkingStudy study;
    private final List<Factor> factors;
    private final Lattice lattice;
    private final Terms terms;
    private final RandomGenerator random = new SplittableRandom(1);
    private final int probes;

    FactorialBuilder(WorkingStudy study) {
        this.study = study;
        factors = study.region().factors();
        lattice = new Lattice(study, "the factorial");
        terms = new Terms(study);
        probes = 100
                + 12
                        * study.models().stream()
                                .mapToInt(member -> member.model().parameters().size())
                                .max()
                                .orElse(1);
    }

    /** Adds a sentence to {@code notes} if the region forced a change. */
    Design build(List<String> notes) {
        List<double[]> box = Stream.generate(this::anywhere).limit(probes).toList();
        int boxRank = terms.rank(box);
        int[] fewest = IntStream.range(0, factors.size())
                .map(j -> fewestLevels(j, box, boxRank))
                .toArray();
        Space space = study.region().space(UnitShape.RUN);
        int rank = terms.rank(
                Stream.generate(() -> space.random(random)).limit(probes).toList());
        Function<double[], Optional<double[]>> moved = lattice::nearestAllowed;
        Function<double[], Optional<double[]>> kept =
                study.region().candidates().isPresent()
                        ? moved
                        : point -> Optional.of(point).filter(study.region()::contains);
        for (Function<double[], Optional<double[]>> rule : List.of(kept, moved)) {
            for (int raise = 0;
                    raise <= MOST_RAISES && (raise == 0 || Lattice.size(grid(fewest, raise)) <= WorkingStudy.MOST_RUNS);
                    raise++) {
                List<double[]> full = lattice.combinations(grid(fewest, raise));
                List<double[]> runs = distinct(
                        full.stream().map(rule).flatMap(Optional::stream).toList());
                if (isEnough(runs, rank, full.size())) {
                    if (!distinct(Stream.concat(runs.stream(), full.stream()).toList())
                            .equals(runs)) {
                        notes.add(
                                "The region does not allow every run of a full factorial, so the factorial was fitted to it and has "
                                        + runs.size() + " settings.");
                    }
                    return lattice.design(runs);
                }
            }
        }
        return lattice.design(distinct(lattice.combinations(grid(fewest, 0)).stream()
                .map(moved)
                .flatMap(Optional::stream)
                .toList()));
    }

    private boolean isEnough(List<double[]> runs, int rank, int uncut) {
        if (study.unit().distinct() && runs.size() < study.unit().size()) {
            return false;
        }
        // A large grid that lost no runs needs no second look.
        return (runs.size() == uncut && uncut > 20 * probes) || terms.rank(runs) >= rank;
    }

    /** The fewest levels of one factor that lose no dimension while the other factors vary freely. */
    private int fewestLevels(int j, List<double[]> box, int rank) {
        Factor factor = factors.get(j);
        int most = most(factor);
        for (int count = 2; count < most && !factor.isCategorical(); count++) {
            double[] values = Lattice.values(factor, count);
            List<double[]> runs = box.stream().map(double[]::clone).toList();
            for (int i = 0; i < runs.size(); i++) {
                runs.get(i)[j] = values[i % values.length];
            }
            if (terms.rank(runs) >= rank) {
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

    private List<double[]> grid(int[] fewest, int raise) {
        return IntStream.range(0, fewest.length)
                .mapToObj(j -> Lattice.values(factors.get(j), Math.min(fewest[j] + raise, most(factors.get(j)))))
                .toList();
    }

    private double[] anywhere() {
        return factors.stream()
                .mapToDouble(factor -> factor.isContinuous()
                        ? Lattice.value(factor, random.nextDouble())
                        : factor.level(random.nextInt(factor.levelCount())))
                .toArray();
    }

    private static List<double[]> distinct(List<double[]> runs) {
        return runs.isEmpty() ? runs : Design.tally(runs).units();
    }
}
