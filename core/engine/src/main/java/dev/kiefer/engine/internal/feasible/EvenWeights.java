package dev.kiefer.engine.internal.feasible;

import dev.kiefer.api.internal.ConstrainedQuadratic;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.rules.RuleSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Projects equal weights onto those that obey the rules. */
record EvenWeights(RuleSet rules) {
    /** Each projection gives weight to more units, and a few reach all that can have any. */
    private static final int MOST_PROJECTIONS = 6;

    /** After the first projection, weight is drawn to the units that have none this many times harder than it is spread. */
    private static final double PULL = 100;

    /** A smaller weight is the error of a projection. */
    private static final double SPECK = 1e-11;

    /** A design that obeys the rules, with weight on as many of some units as they allow. */
    Optional<Design> on(List<double[]> pool) {
        int size = pool.size();
        List<ConstrainedQuadratic.Row> rows = new ArrayList<>();
        double[][] excesses = rules.excesses(pool);
        double[] heft = heft(excesses, size);

        double[][] metric = Matrices.identity(size);
        IntStream.range(0, size).forEach(i -> metric[i][i] = heft[i]);
        for (int row = 0; row < excesses.length; row++) {
            rows.add(new ConstrainedQuadratic.Row(excesses[row], rules.isEquality(row), 0, rules.scale(row)).sparse(1));
        }
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        rows.add(new ConstrainedQuadratic.Row(ones, true, 1, 1));
        double[] upper = pool.stream().mapToDouble(rules::maxWeight).toArray();
        double[] sum = new double[size];
        for (long round = 0, unused = size, before = Long.MAX_VALUE;
                round < MOST_PROJECTIONS && unused > 0 && unused < before;
                round++) {
            double share = (round == 0 ? 1.0 : PULL) / unused;
            double[] wanted =
                    Arrays.stream(sum).map(weight -> weight > 0 ? 0 : share).toArray();
            new ConstrainedQuadratic(metric, new double[size], upper, rows)
                    .minimum(wanted, new double[rows.size()], 0)
                    .ifPresent(found -> Arrays.setAll(
                            sum, i -> sum[i] + (found.step()[i] * heft[i] > SPECK ? found.step()[i] : 0)));
            before = unused;
            unused = Arrays.stream(sum).filter(weight -> weight == 0).count();
        }
        int[] used = IntStream.range(0, size).filter(i -> sum[i] > 0).toArray();
        return used.length == 0
                ? Optional.empty()
                : Optional.of(Design.of(
                                Arrays.stream(used).mapToObj(pool::get).toList(),
                                Arrays.stream(used).mapToDouble(i -> sum[i]).toArray()))
                        .filter(rules::holdFor);
    }

    /** How many times a unit outweighs all that could make up for it in some row, so that it can have only a speck of weight; at least one. */
    private static double[] heft(double[][] excesses, int size) {
        double[] heft = new double[size];
        Arrays.fill(heft, 1);
        for (double[] row : excesses) {
            double reach = Math.min(
                    Arrays.stream(row).max().orElseThrow(),
                    -Arrays.stream(row).min().orElseThrow());
            Arrays.setAll(heft, i -> reach > 0 ? Math.max(heft[i], Math.abs(row[i]) / reach) : heft[i]);
        }
        return heft;
    }
}
