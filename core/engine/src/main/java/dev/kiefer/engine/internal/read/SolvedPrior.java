package dev.kiefer.engine.internal.read;

import dev.kiefer.api.Node;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.prior.Marginal;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The prior that ranges of guessed means give the parameters. Its sources are the guesses, on the scale of the link. */
final class SolvedPrior implements Prior {
    private static final int MOMENT_PAIRS = 256;

    private final List<Marginal> sources;
    private final UnaryOperator<double[]> solver;
    private final double[] mean;
    private final double[][] covariance;

    private SolvedPrior(List<Marginal> sources, UnaryOperator<double[]> solver, double[] mean, double[][] covariance) {
        this.sources = sources;
        this.solver = solver;
        this.mean = mean;
        this.covariance = covariance;
    }

    /** {@code centre} solves the equations at the mean of the guesses. */
    static Prior of(Prior guesses, GuessEquations equations, double[] centre, Node written) {
        boolean meetsAll = equations.points().size() == equations.unknowns();
        UnaryOperator<double[]> solver = values -> {
            double[] knowns = guesses.parameters(values);
            double[] solution = equations.descend(knowns, centre);
            if (!equations.isLinear() && meetsAll && equations.miss(knowns, solution) > GuessSolver.MET) {
                throw written.error(
                        "the model cannot give some of the means within the guessed ranges",
                        "Narrow the ranges until the model's curve can pass through any choice from them.");
            }
            return solution;
        };
        return equations.isLinear() ? affine(guesses.sources(), solver, centre) : sampled(guesses.sources(), solver);
    }

    // θ = centre + Σ aₖ (uₖ − E uₖ)/sd uₖ, whose covariance is Σ aₖ aₖ′
    private static Prior affine(List<Marginal> sources, UnaryOperator<double[]> solver, double[] centre) {
        double[] middle = sources.stream().mapToDouble(Marginal::mean).toArray();
        double[] deviations = sources.stream()
                .mapToDouble(source -> Math.sqrt(source.variance()))
                .toArray();
        double[][] effects = new double[middle.length][];
        for (int k = 0; k < middle.length; k++) {
            double[] moved = middle.clone();
            moved[k] += deviations[k];
            effects[k] = solver.apply(moved);
            Columns.addScaled(effects[k], -1, centre, centre.length);
        }
        UnaryOperator<double[]> linear = values -> {
            double[] parameters = centre.clone();
            for (int k = 0; k < effects.length; k++) {
                Columns.addScaled(parameters, (values[k] - middle[k]) / deviations[k], effects[k], centre.length);
            }
            return parameters;
        };
        return new SolvedPrior(sources, linear, centre, Matrices.gram(effects));
    }

    /** The moments come from mirrored pairs of draws, which make the mean exact for the linear part. */
    private static Prior sampled(List<Marginal> sources, UnaryOperator<double[]> solver) {
        RandomGenerator random = new SplittableRandom(1);
        List<double[]> draws = new ArrayList<>();
        for (int pair = 0; pair < MOMENT_PAIRS; pair++) {
            double[] shares = random.doubles(sources.size(), 1e-9, 1 - 1e-9).toArray();
            draws.add(solver.apply(IntStream.range(0, shares.length)
                    .mapToDouble(k -> sources.get(k).quantile(shares[k]))
                    .toArray()));
            draws.add(solver.apply(IntStream.range(0, shares.length)
                    .mapToDouble(k -> sources.get(k).quantile(1 - shares[k]))
                    .toArray()));
        }
        Sample sample = Sample.uniform(draws);
        return new SolvedPrior(sources, solver, sample.mean(), sample.covariance());
    }

    @Override
    public List<Marginal> sources() {
        return sources;
    }

    @Override
    public double[] parameters(double[] values) {
        return solver.apply(values);
    }

    @Override
    public double[] mean() {
        return mean.clone();
    }

    @Override
    public double[][] covariance() {
        return Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
    }
}
