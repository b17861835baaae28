package dev.kiefer.engine.internal.next;

import dev.kiefer.api.Workers;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import dev.kiefer.engine.internal.fit.Results;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * Carries draws from the prior to the posterior by raising the likelihood to a power that grows to one (Chopin, 2002).
 * Whenever their effective number has halved, they are resampled and moved apart. Draws of a continuous prior are held as
 * the normal scores of its sources, and moved by Metropolis steps. A file of draws has no density to judge a step by, so
 * its draws get the jitter of Liu and West (2001), which keeps their mean and covariance.
 */
final class Particles {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** Beyond this normal score a probability rounds to one. */
    private static final double FARTHEST = 8;

    private static final int PARTS = 8;
    private static final int MOST_REFRESHES = 200;
    private static final double SHRINKAGE = 0.9;
    private static final long FIRST_STREAM = 1L << 49;

    private final Prior prior;
    private final Workers workers;
    private final List<ToDoubleFunction<double[]>> likelihoods;
    private final boolean continuous;
    private final RandomGenerator random;
    private double[][] states;
    private double[] logLikelihoods;
    private double power;
    private int refreshes;

    Particles(Results results, int count, Workers workers) {
        prior = results.member().prior();
        this.workers = workers;
        likelihoods = Stream.generate(() -> results.fitting().logLikelihood(results.observations()))
                .limit(PARTS)
                .toList();
        continuous = prior.points().isEmpty();
        random = workers.random(FIRST_STREAM);
        states = prior.points()
                .map(draws -> Arrays.stream(Weights.resample(draws.weights(), count, random))
                        .mapToObj(draws::vector)
                        .toArray(double[][]::new))
                .orElseGet(() -> latinScores(count));
        logLikelihoods = new double[count];
        workers.map(PARTS, part -> {
            for (int i = part; i < count; i += PARTS) {
                logLikelihoods[i] = logLikelihood(part, states[i]);
            }
            return part;
        });
    }

    private double[][] latinScores(int count) {
        double[][] scores = new double[count][prior.sources().size()];
        for (int j = 0; j < scores[0].length; j++) {
            for (int i = 0; i < count; i++) {
                int other = random.nextInt(i + 1);
                scores[i][j] = scores[other][j];
                scores[other][j] = NORMAL.inverseCumulativeProbability((i + 0.5) / count);
            }
        }
        return scores;
    }

    /** Whether some draw could have given the results. */
    boolean isPossible() {
        return Arrays.stream(logLikelihoods).anyMatch(Double::isFinite);
    }

    /** The weighted draws of the posterior, unless a conflict shows on the way there. */
    Optional<Sample> temper(Conflict conflict) {
        while (true) {
            double wanted = Weights.effective(Weights.of(logLikelihoods, 0)) / 2;
            double[] weights = Weights.of(logLikelihoods, 1 - power);
            if (Weights.effective(weights) >= Math.max(wanted, states.length / 4.0)
                    || power == 1
                    || refreshes == MOST_REFRESHES
                    || workers.stopped()) {
                return !workers.stopped() && conflict.arises(peak(1, weights), 1)
                        ? Optional.empty()
                        : Optional.of(Sample.of(
                                Arrays.stream(states).map(this::parameters).toList(), weights));
            }
            double step = 1 - power;
            while (Weights.effective(Weights.of(logLikelihoods, step)) < wanted) {
                step *= 0.7;
            }
            power = step == 1 - power ? 1 : power + step;
            workers.progress("updating the prior", power);
            refresh(Weights.resample(Weights.of(logLikelihoods, step), states.length, random));
            if (conflict.arises(peak(power, Weights.of(logLikelihoods, 0)), power)) {
                return Optional.empty();
            }
        }
    }

    int refreshes() {
        return refreshes;
    }

    /** Whether the draws of a continuous prior have been pulled far into one of its tails. */
    boolean strainsPrior() {
        return continuous
                && Columns.largest(Sample.uniform(Arrays.asList(states)).mean(), states[0].length) > 2.5;
    }

    /** See {@link Conflict#arises}. With many parameters no draw is near the peak, but their centre is. */
    private double peak(double exponent, double[] weights) {
        double[] centre = Sample.of(Arrays.asList(states), weights).mean();
        return IntStream.range(0, states.length)
                .mapToDouble(i -> exponent * logLikelihoods[i] + logDensity(states[i]))
                .reduce(exponent * logLikelihood(0, centre) + logDensity(centre), Math::max);
    }

    private double logDensity(double[] state) {
        return continuous ? -Columns.dot(state, state, state.length) / 2 : 0;
    }

    private void refresh(int[] chosen) {
        refreshes++;
        double[][] old = states;
        double[] oldValues = logLikelihoods;
        double[][] population = Arrays.stream(chosen).mapToObj(i -> old[i]).toArray(double[][]::new);
        double[] centre = Sample.uniform(Arrays.asList(population)).mean();
        states = population.clone();
        logLikelihoods = Arrays.stream(chosen).mapToDouble(i -> oldValues[i]).toArray();
        int sweeps = continuous ? Math.min(30, 3 + 2 * centre.length) : 1;
        workers.map(PARTS, part -> {
            RandomGenerator own = workers.random(FIRST_STREAM + (long) refreshes * PARTS + part);
            for (int i = part; i < states.length; i += PARTS) {
                for (int sweep = 0; sweep < sweeps; sweep++) {
                    move(part, i, propose(states[i], population, centre, own), own);
                }
            }
            return part;
        });
    }

    /** The difference of two random draws has twice their covariance, so a step needs no decomposition (ter Braak, 2006). */
    private double[] propose(double[] from, double[][] population, double[] centre, RandomGenerator own) {
        double[] first = population[own.nextInt(population.length)];
        double[] second = population[own.nextInt(population.length)];
        double reach = own.nextGaussian()
                * (continuous ? 1.7 / Math.sqrt(from.length) : Math.sqrt((1 - SHRINKAGE * SHRINKAGE) / 2));
        double[] to = new double[from.length];
        for (int j = 0; j < to.length; j++) {
            to[j] = (continuous ? from[j] + 1e-4 * own.nextGaussian() : centre[j] + SHRINKAGE * (from[j] - centre[j]))
                    + reach * (first[j] - second[j]);
        }
        return to;
    }

    private void move(int part, int i, double[] to, RandomGenerator own) {
        double value = logLikelihood(part, to);
        double logRatio = power * (value - logLikelihoods[i])
                + (Columns.dot(states[i], states[i], to.length) - Columns.dot(to, to, to.length)) / 2;
        if (continuous ? Math.log(own.nextDouble()) < logRatio : Double.isFinite(value)) {
            states[i] = to;
            logLikelihoods[i] = value;
        }
    }

    private double logLikelihood(int part, double[] state) {
        double value = continuous && Columns.largest(state, state.length) > FARTHEST
                ? Double.NaN
                : likelihoods.get(part).applyAsDouble(parameters(state));
        return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
    }

    private double[] parameters(double[] state) {
        if (!continuous) {
            return state;
        }
        double[] probabilities = new double[state.length];
        for (int j = 0; j < state.length; j++) {
            probabilities[j] = NORMAL.cumulativeProbability(state[j]);
        }
        return prior.atQuantiles(probabilities);
    }
}
