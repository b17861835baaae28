package dev.kiefer.optimizers.internal.orthogonal;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Region;
import dev.kiefer.optimizers.internal.support.Effort;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Orthogonal arrays as designs, on the categories and the ends of the ranges. */
public final class OrthogonalDesigns {
    private static final int MOST_ROWS = 5000;

    private OrthogonalDesigns() {}

    /** An array that fills the task's runs, or all but a few, which then repeat its first rows. */
    public static Optional<Design> exact(Task task) {
        int total = task.units().orElseThrow();
        return fits(task) && total <= MOST_ROWS
                ? IntStream.rangeClosed(0, Math.min(total / 8, 24))
                        .mapToObj(spare -> design(task, total - spare, total))
                        .flatMap(Optional::stream)
                        .findFirst()
                : Optional.empty();
    }

    /** The smallest array on many categorical factors, if it is an optimal approximate design. */
    public static Optional<Design> optimum(Task task) {
        if (!fits(task)
                || task.space().region().factors().stream()
                                .filter(Factor::isCategorical)
                                .count()
                        < 4) {
            return Optional.empty();
        }
        int[] levels = levels(task);
        long step = 1;
        for (int a = 0; a < levels.length; a++) {
            for (int b = 0; b < a && step <= MOST_ROWS; b++) {
                long pair = (long) levels[a] * levels[b];
                step *= pair
                        / BigInteger.valueOf(step).gcd(BigInteger.valueOf(pair)).longValue();
            }
        }
        int least = (int) Math.min(step, MOST_ROWS + 1);
        return IntStream.rangeClosed(1, Math.min(32, MOST_ROWS / least))
                .mapToObj(times -> design(task, times * least, times * least))
                .flatMap(Optional::stream)
                .findFirst()
                .map(array -> array.withWeights(array.weights()))
                .filter(array -> isOptimal(task, task.objective().at(array)));
    }

    public static boolean isOptimal(Task task, Evaluation evaluation) {
        return evaluation.objective() > Double.NEGATIVE_INFINITY
                && Columns.largest(
                                evaluation.supportSensitivities(),
                                evaluation.design().size())
                        < 1 + 1e-9
                && task.survey(evaluation).get(0).value() < 1 + 1e-9;
    }

    private static boolean fits(Task task) {
        Region region = task.space().region();
        return task.objective().isSmooth()
                && !Effort.isHigh(task.objective())
                && task.maxReplicates() == Integer.MAX_VALUE
                && task.space().shape().size() == 1
                && region.isBox()
                && region.factors().size() > 2
                && region.factors().stream().allMatch(Factor::isBounded);
    }

    private static int[] levels(Task task) {
        return task.space().region().factors().stream()
                .mapToInt(factor -> factor.isCategorical() || factor.levelCount() == 1 ? factor.levelCount() : 2)
                .toArray();
    }

    private static Optional<Design> design(Task task, int rows, int total) {
        List<Factor> factors = task.space().region().factors();
        return OrthogonalArrays.of(rows, levels(task))
                .map(array -> Design.tally(IntStream.range(0, total)
                        .mapToObj(i -> point(factors, array[i % rows]))
                        .toList()));
    }

    private static double[] point(List<Factor> factors, int[] levels) {
        double[] point = new double[levels.length];
        Arrays.setAll(
                point,
                j -> factors.get(j).isCategorical()
                        ? levels[j]
                        : levels[j] == 0
                                ? factors.get(j).lower()
                                : factors.get(j).upper());
        return point;
    }
}
