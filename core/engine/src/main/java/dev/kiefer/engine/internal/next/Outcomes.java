package dev.kiefer.engine.internal.next;

import dev.kiefer.api.fit.Observation;
import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.prior.Sample;
import dev.kiefer.api.region.Field;
import dev.kiefer.engine.internal.fit.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Results of which each is low or high: a failure or a success, a count of zero or one above it. A row of several trials can be both.
 */
final class Outcomes {
    /** The weights are the row's shares of each outcome. */
    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
    private record Row(double[] point, double low, double high) {}

    /**
     * The readings on either side of the cut that best parts the low results from the high.
     *
     * @param span the distance between the nearest readings that have only one outcome each
     * @param isClean whether no result is on the wrong side; one reading may have both, and is then the whole gap
     * @param isRising whether the high results are above, as the guess expects
     */
    record Gap(double below, double above, double span, boolean isClean, boolean isRising) {
        double middle() {
            return below / 2 + above / 2;
        }
    }

    private final Univariate model;
    private final List<Row> rows = new ArrayList<>();

    private Outcomes(Univariate model, Results results) {
        this.model = model;
        for (Observation observation : results.observations()) {
            for (int run = 0; run < observation.points().size(); run++) {
                double response =
                        results.fitting().observed(observation.responses().get(run))[0];
                double high = Math.min(1, response);
                rows.add(new Row(
                        observation.points().get(run), observation.weight() * (1 - high), observation.weight() * high));
            }
        }
    }

    /** Empty if there are no results, or if they are measurements. */
    static Optional<Outcomes> of(Results results) {
        Model whole = results.member().model();
        return results.runs() > 0
                        && whole.predictive() instanceof Univariate model
                        && model.parameters().equals(whole.parameters())
                        && model.family().lowestMean() == 0
                        && model.family().objection(0).isEmpty()
                ? Optional.of(new Outcomes(model, results))
                : Optional.empty();
    }

    /** Whether every trial has had the same outcome, of two or of several. */
    static boolean areAllAlike(Results results) {
        if (results.member().model().outcomes().size() == 1 || results.runs() == 0) {
            return of(results).filter(outcomes -> outcomes.missing() != 0).isPresent();
        }
        List<double[]> shares = results.observations().stream()
                .map(observation ->
                        results.fitting().observed(observation.responses().get(0)))
                .toList();
        return IntStream.range(0, shares.get(0).length)
                .anyMatch(k -> shares.stream().allMatch(share -> share[k] == 1));
    }

    Univariate model() {
        return model;
    }

    List<double[]> points() {
        return rows.stream().map(Row::point).toList();
    }

    /** 1 if no result is high, −1 if no trial has failed, and otherwise 0. Counts above zero can be fitted by themselves. */
    int missing() {
        if (rows.stream().allMatch(row -> row.high() == 0)) {
            return 1;
        }
        return isBinary() && rows.stream().allMatch(row -> row.low() == 0) ? -1 : 0;
    }

    /** The trials at some settings; a count is one. */
    double trialsWhere(Predicate<double[]> test) {
        return model.family().trials().orElse(1)
                * rows.stream()
                        .filter(row -> test.test(row.point()))
                        .mapToDouble(row -> row.low() + row.high())
                        .sum();
    }

    private boolean isBinary() {
        return Double.isFinite(model.family().highestMean());
    }

    /** Words for results that are all alike. */
    String describe() {
        return !isBinary()
                ? "Every count so far is zero"
                : "There has been no " + (missing() > 0 ? "success" : "failure") + " so far";
    }

    /** The chance that results are all alike, as these are, averaged over some parameter vectors. */
    double chance(Sample parameters) {
        Family family = model.family();
        double response = missing() > 0 ? 0 : 1;
        double sum = 0;
        for (int k = 0; k < parameters.size(); k++) {
            double[] vector = parameters.vector(k);
            Field mean = (points, out) -> model.predict(points, vector, Model.Response.MEAN, new double[][] {out});
            double[] means = mean.at(points());
            double deviance = 0;
            for (int i = 0; i < means.length; i++) {
                deviance += means[i] == response
                        ? 0
                        : (rows.get(i).low() + rows.get(i).high()) * family.deviance(response, means[i]);
            }
            sum += deviance >= 0 ? parameters.weight(k) * Math.exp(-deviance / (2 * family.dispersion())) : 0;
        }
        return sum;
    }

    /** Empty unless both outcomes were seen. */
    Optional<Gap> gap(Ruler ruler) {
        double[] readings = ruler.at(points());
        TreeMap<Double, double[]> tally = new TreeMap<>();
        for (int i = 0; i < readings.length; i++) {
            double[] weights = tally.computeIfAbsent(readings[i] + 0.0, reading -> new double[2]);
            weights[0] += rows.get(i).low();
            weights[1] += rows.get(i).high();
        }
        tally.remove(Double.NaN);
        return tie(tally).or(() -> bestCut(tally)).filter(gap -> Double.isFinite(gap.middle()));
    }

    /** The one reading with both outcomes, if all below it are low and all above it high. */
    private static Optional<Gap> tie(NavigableMap<Double, double[]> tally) {
        return tally.entrySet().stream()
                .filter(at -> at.getValue()[1] > 0)
                .findFirst()
                .filter(at -> at.getValue()[0] > 0
                        && tally.tailMap(at.getKey(), false).values().stream().allMatch(weights -> weights[0] == 0))
                .map(Map.Entry::getKey)
                .map(at -> new Gap(
                        at,
                        at,
                        Objects.requireNonNullElse(tally.higherKey(at), Double.POSITIVE_INFINITY)
                                - Objects.requireNonNullElse(tally.lowerKey(at), Double.NEGATIVE_INFINITY),
                        true,
                        true));
    }

    private static Optional<Gap> bestCut(NavigableMap<Double, double[]> tally) {
        double lows = tally.values().stream().mapToDouble(weights -> weights[0]).sum();
        double highs =
                tally.values().stream().mapToDouble(weights -> weights[1]).sum();
        Optional<Gap> best = Optional.empty();
        double fewest = Double.POSITIVE_INFINITY;
        double wrong = lows;
        for (Map.Entry<Double, double[]> at : tally.entrySet()) {
            wrong += at.getValue()[1] - at.getValue()[0];
            double reversed = lows + highs - wrong;
            Double next = tally.higherKey(at.getKey());
            if (next != null && lows > 0 && highs > 0 && Math.min(wrong, reversed) < fewest) {
                fewest = Math.min(wrong, reversed);
                best = Optional.of(bounded(at.getKey(), next, fewest < 1e-9, wrong <= reversed));
            }
        }
        return best;
    }

    /** A control at log 0 is infinitely far, so its side of the gap is put where halving goes on striding towards it. */
    private static Gap bounded(double below, double above, boolean isClean, boolean isRising) {
        return new Gap(
                Double.isFinite(below) ? below : above - 2 * (Math.abs(above) + 1),
                Double.isFinite(above) ? above : below + 2 * (Math.abs(below) + 1),
                above - below,
                isClean,
                isRising);
    }
}
