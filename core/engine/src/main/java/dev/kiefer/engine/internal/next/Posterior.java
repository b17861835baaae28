package dev.kiefer.engine.internal.next;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Workers;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.prior.Sample;
import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.NextResult;
import dev.kiefer.engine.internal.fit.Results;
import dev.kiefer.engine.internal.result.CoefficientRecord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A prior weighted by the likelihood of the results (Dror and Steinberg, 2008).
 *
 * @param strainsPrior whether the results lie far out in the prior
 */
record Posterior(Sample sample, int refreshes, boolean strainsPrior) {
    /** So many equally weighted points are draws from a smooth distribution, not a list of the only possibilities. */
    private static final int MANY = 100;

    private static final long STREAM = 1L << 50;

    /** The posterior, from {@code count} draws unless the prior's own points are enough. Empty if there is a conflict. */
    static Optional<Posterior> of(Results results, int count, Conflict conflict, Workers workers) {
        Optional<Sample> points = results.member().prior().points();
        if (points.isPresent()) {
            double[] logWeights = logWeights(results, points.get());
            double peak = Arrays.stream(logWeights).max().orElseThrow()
                    - Math.log(Columns.largest(points.get().weights(), logWeights.length));
            if (!Double.isFinite(peak)) {
                return impossible(results, conflict);
            }
            Sample weighted = Sample.of(points.get().vectors(), Weights.of(logWeights, 1));
            boolean areDraws = points.get().size() >= MANY
                    && Arrays.stream(points.get().weights()).distinct().count() == 1;
            if (!areDraws || Weights.effective(weighted.weights()) >= MANY / 2.0) {
                return conflict.arises(peak, 1) ? Optional.empty() : Optional.of(new Posterior(weighted, 0, false));
            }
        }
        Particles particles = new Particles(results, count, workers);
        if (!particles.isPossible()) {
            return impossible(results, conflict);
        }
        return particles
                .temper(conflict)
                .map(sample -> new Posterior(sample, particles.refreshes(), particles.strainsPrior()));
    }

    private static double[] logWeights(Results results, Sample points) {
        ToDoubleFunction<double[]> likelihood = results.fitting().logLikelihood(results.observations());
        return IntStream.range(0, points.size())
                .mapToDouble(i -> Math.log(points.weight(i)) + likelihood.applyAsDouble(points.vector(i)))
                .map(value -> Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY)
                .toArray();
    }

    /** Results that the prior rules out are a conflict if other parameters explain them, and otherwise an error. */
    private static Optional<Posterior> impossible(Results results, Conflict conflict) {
        if (conflict.arises(Double.NEGATIVE_INFINITY, 1)) {
            return Optional.empty();
        }
        throw new InputException(
                InputException.Kind.UNDEFINED,
                results.location(),
                "no parameters that the prior allows could have given these results",
                "Check that the model is defined at every row, or widen the prior.");
    }

    NextResult.Draws draws() {
        return new NextResult.Draws(sample.size(), Weights.effective(sample.weights()), refreshes);
    }

    /** At most {@code count} draws that stand for them all. */
    Sample thinned(int count, Workers workers) {
        double[] weights = sample.weights();
        if (sample.size() > count) {
            int[] chosen = Weights.resample(weights, count, workers.random(STREAM));
            Arrays.fill(weights, 0);
            Arrays.stream(chosen).forEach(i -> weights[i]++);
        }
        int[] kept = IntStream.range(0, weights.length)
                .filter(i -> weights[i] > 1e-9)
                .toArray();
        return Sample.of(
                Arrays.stream(kept).mapToObj(sample::vector).toList(),
                Arrays.stream(kept).mapToDouble(i -> weights[i]).toArray());
    }

    /** The mean, standard deviation and central interval of each parameter. */
    List<Coefficient> coefficients(List<String> names, double alpha) {
        double[] mean = sample.mean();
        double[][] covariance = sample.covariance();
        List<Coefficient> coefficients = new ArrayList<>();
        for (int j = 0; j < mean.length; j++) {
            double lower = quantile(j, alpha / 2);
            double upper = quantile(j, 1 - alpha / 2);
            boolean isFixed = covariance[j][j] <= 1e-24 * lower * lower;
            coefficients.add(new CoefficientRecord(
                    names.get(j), isFixed ? lower : mean[j], isFixed ? 0 : Math.sqrt(covariance[j][j]), lower, upper));
        }
        return List.copyOf(coefficients);
    }

    private double quantile(int j, double share) {
        List<Integer> order = IntStream.range(0, sample.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> sample.vector(i)[j]))
                .toList();
        int position = 0;
        for (double reached = sample.weight(order.get(0));
                reached < share && position < order.size() - 1;
                reached += sample.weight(order.get(position))) {
            position++;
        }
        return sample.vector(order.get(position))[j];
    }
}
