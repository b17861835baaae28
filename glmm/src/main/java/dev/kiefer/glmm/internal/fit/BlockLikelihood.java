package dev.kiefer.glmm.internal.fit;

import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.api.fit.Observation;
import dev.kiefer.api.fit.ResponseForm;
import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Weighting;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.glmm.internal.block.ConditionalResponse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A likelihood of blocks in their {@link Coordinates}: how it reports its variances, and treats those that are zero. */
abstract class BlockLikelihood implements Likelihood {
    /** A fall in the log likelihood that is only rounding. */
    private static final double NEGLIGIBLE = 1e-9;

    /** The points of an integral grow as a power of the number of effects. */
    static final int MOST_EFFECTS = 3;

    final ConditionalResponse predictor;
    final Weighting weighting;
    final Family family;
    final Coordinates layout;
    final List<ObservedBlock> blocks;
    final List<ObservedRun> runs;
    private final List<Observation> observations;
    private double[] typical = {};

    BlockLikelihood(ConditionalResponse predictor, List<Observation> observations) {
        this.predictor = predictor;
        this.observations = observations;
        weighting = predictor.weighting();
        family = weighting.family();
        layout = new Coordinates(
                predictor.formula().columns().size(), predictor.random().count(), family.estimatesDispersion());
        blocks = ObservedBlock.distinct(predictor, observations);
        runs = observations.stream()
                .flatMap(block -> ObservedRun.of(predictor, block).stream())
                .toList();
    }

    @Override
    public abstract double evaluate(double[] coordinates, double[] score, double[][] information);

    /** Coordinates in which every effect has a standard deviation of the size that the results suggest. */
    final double[] typical() {
        if (typical.length == 0) {
            typical = new StartingValues(predictor, layout, runs).coordinates(Optional.empty());
        }
        return typical;
    }

    /** What the factors 1/√(2π V(y)) of the densities add to −2 log likelihood. */
    final double densityConstant() {
        return runs.stream()
                .mapToDouble(run -> Math.log(2 * Math.PI * family.variance(run.response())))
                .sum();
    }

    /** A binomial run's trials are in its own data, not in φ. */
    final double dispersion(double[] coordinates) {
        return layout.hasDispersion()
                ? Math.exp(coordinates[layout.linear()])
                : family.dispersion() * family.trials().orElse(1);
    }

    @Override
    public double[] score(double[] coordinates) {
        double[] score = new double[layout.size()];
        evaluate(coordinates, score, new double[score.length][score.length]);
        return score;
    }

    @Override
    public double[][] information(double[] coordinates) {
        double[][] information = new double[layout.size()][layout.size()];
        evaluate(coordinates, new double[layout.size()], information);
        return information;
    }

    @Override
    public double[] nuisance() {
        double[][] root = predictor.random().root().orElse(Matrices.identity(layout.effects()));
        return Arrays.copyOfRange(
                layout.of(new double[0], root, weighting.dispersion()), layout.parameters(), layout.size());
    }

    /** An effect's variance is zero if the likelihood is as high without it, which holds in any units. */
    @Override
    public double[] settled(double[] coordinates) {
        double least = value(coordinates) - NEGLIGIBLE;
        double[] settled = coordinates.clone();
        for (int r = 0; r < layout.effects(); r++) {
            double[] without = settled.clone();
            Arrays.fill(without, layout.ofRoot(r, 0), layout.ofRoot(r, r) + 1, 0);
            settled = value(without) >= least ? without : settled;
        }
        return settled;
    }

    /** An effect that adds no variance of its own gets the standard deviation, one standard error, that lowers the value by ½. */
    @Override
    public double[] forDesign(double[] settled) {
        double top = value(settled);
        double[] raised = settled.clone();
        for (int r = 0; r < layout.effects(); r++) {
            int own = layout.ofRoot(r, r);
            double[] trial = settled.clone();
            trial[own] = 0;
            if (value(trial) >= top - NEGLIGIBLE) {
                double low = 0;
                double high = 2 * typical()[own];
                for (int halving = 0; halving < 30; halving++) {
                    trial[own] = (low + high) / 2;
                    if (value(trial) > top - 0.5) {
                        low = trial[own];
                    } else {
                        high = trial[own];
                    }
                }
                raised[own] = low;
            }
        }
        return raised;
    }

    @Override
    public Map<String, Double> describeNuisance(double[] coordinates) {
        double[][] covariance = Matrices.gram(Matrices.transpose(layout.root(coordinates)));
        Map<String, Double> described = new LinkedHashMap<>();
        for (int r = 0; r < covariance.length; r++) {
            for (int c = 0; c <= r; c++) {
                described.put(predictor.random().label(r, c), covariance[r][c]);
            }
        }
        if (layout.hasDispersion()) {
            described.put("dispersion", dispersion(coordinates));
        }
        return described;
    }

    @Override
    public List<double[]> separationForms() {
        List<double[]> forms = new ArrayList<>();
        for (ObservedRun run : runs) {
            int pull = ResponseForm.pull(family, weighting.link(), run.response());
            for (int sign : pull == 0 ? new int[] {1, -1} : new int[] {pull}) {
                forms.add(Arrays.stream(run.fixed()).map(entry -> sign * entry).toArray());
            }
        }
        return forms;
    }

    final BlockIntegral integral(ObservedBlock block, double[] coordinates) {
        return new BlockIntegral(weighting, block, coordinates, layout.root(coordinates), dispersion(coordinates));
    }

    /** Each is measured from its own block's likeliest mean, which the run has drawn a little towards itself. */
    @Override
    public double[] residuals(double[] coordinates) {
        return observations.stream()
                .filter(block -> layout.effects() <= MOST_EFFECTS)
                .flatMapToDouble(block -> IntStream.range(0, block.points().size())
                        .mapToDouble(
                                integral(new ObservedBlock(ObservedRun.of(predictor, block), 0, 1), coordinates)
                                        ::residual))
                .toArray();
    }
}
