package dev.kiefer.glmm.internal.fit;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.api.fit.Observation;
import dev.kiefer.api.fit.ResponseForm;
import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Weighting;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.glmm.internal.block.ConditionalResponse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The marginal likelihood of blocks of any sizes. With g and H the score and Hessian given the effects, and means taken
 * over the effects in each {@link BlockIntegral}, the score is E g and the observed information is −E H − Cov g (Louis's identity).
 */
public final class MixedLikelihood implements Likelihood {
    private static final int MOST_EFFECTS = 3;

    /** A fall in the log likelihood that is only rounding. */
    private static final double NEGLIGIBLE = 1e-9;

    private final ConditionalResponse predictor;
    private final Weighting weighting;
    private final Family family;
    private final Coordinates layout;
    private final List<ObservedBlock> blocks;
    private final List<ObservedRun> runs;

    public MixedLikelihood(ConditionalResponse predictor, List<Observation> observations, Location where) {
        if (predictor.random().count() > MOST_EFFECTS) {
            throw new InputException(
                    InputException.Kind.LIMIT,
                    where,
                    "a fit can integrate over " + MOST_EFFECTS + " random effects, but there are "
                            + predictor.random().count(),
                    "Remove terms from random.");
        }
        this.predictor = predictor;
        weighting = predictor.weighting();
        family = weighting.family();
        layout = new Coordinates(
                predictor.formula().columns().size(), predictor.random().count(), family.estimatesDispersion());
        blocks = ObservedBlock.distinct(predictor, observations);
        runs = observations.stream()
                .flatMap(block -> ObservedRun.of(predictor, block).stream())
                .toList();
    }

    /** A binomial run's trials are in its own data, not in φ. */
    private double dispersion(double[] coordinates) {
        return layout.hasDispersion()
                ? Math.exp(coordinates[layout.linear()])
                : family.dispersion() * family.trials().orElse(1);
    }

    private BlockIntegral integral(ObservedBlock block, double[] coordinates) {
        return new BlockIntegral(weighting, block, coordinates, layout.root(coordinates), dispersion(coordinates));
    }

    /** The part of the value that depends on φ alone, at a multiple e^shift of it. */
    private double normalizer(double[] coordinates, double shift) {
        return layout.hasDispersion()
                ? runs.size() * family.logNormalizer(dispersion(coordinates) * Math.exp(shift))
                : 0;
    }

    @Override
    public double value(double[] coordinates) {
        double value = normalizer(coordinates, 0);
        for (ObservedBlock block : blocks) {
            value += block.count() * integral(block, coordinates).logLikelihood();
        }
        return value;
    }

    @Override
    public double evaluate(double[] coordinates, double[] score, double[][] information) {
        Arrays.fill(score, 0);
        for (double[] row : information) {
            Arrays.fill(row, 0);
        }
        double value = normalizer(coordinates, 0);
        if (layout.hasDispersion()) {
            double step = 1e-3;
            int last = layout.linear();
            score[last] = (normalizer(coordinates, step) - normalizer(coordinates, -step)) / (2 * step);
            information[last][last] =
                    (2 * value - normalizer(coordinates, step) - normalizer(coordinates, -step)) / (step * step);
        }
        for (ObservedBlock block : blocks) {
            BlockIntegral integral = integral(block, coordinates);
            value += block.count() * integral.logLikelihood();
            double[] mean = new double[score.length];
            for (BlockIntegral.Point point : integral.points()) {
                double[] gradient = gradient(block, integral, point, information);
                addOuter(information, -block.count() * integral.probability(point), gradient);
                Columns.addScaled(mean, integral.probability(point), gradient, mean.length);
            }
            addOuter(information, block.count(), mean);
            Columns.addScaled(score, block.count(), mean, mean.length);
        }
        for (int r = 0; r < score.length; r++) {
            for (int c = 0; c < r; c++) {
                information[c][r] = information[r][c];
            }
        }
        return value;
    }

    /** Returns g at one value of the effects, and adds that point's share of −H to the lower triangle. */
    private double[] gradient(
            ObservedBlock block, BlockIntegral integral, BlockIntegral.Point point, double[][] information) {
        double weight = block.count() * integral.probability(point);
        double[] gradient = new double[layout.size()];
        double[] row = new double[layout.linear()];
        for (int j = 0; j < block.runs().size(); j++) {
            ObservedRun run = block.runs().get(j);
            System.arraycopy(run.fixed(), 0, row, 0, layout.parameters());
            for (int r = 0; r < layout.effects(); r++) {
                for (int c = 0; c <= r; c++) {
                    row[layout.ofRoot(r, c)] = run.random()[r] * point.effects()[c];
                }
            }
            double at = integral.predictor(j, point.effects());
            double step = 1e-5
                    * Math.min(
                            Math.min(
                                    at - weighting.range().lowest(),
                                    weighting.range().highest() - at),
                            1 + 1e-2 * Math.abs(at));
            double above = integral.score(j, at + step);
            double below = integral.score(j, at - step);
            Columns.addScaled(gradient, (above + below) / 2, row, row.length);
            addOuter(information, step > 0 ? weight * (below - above) / (2 * step) : 0, row);
        }
        if (layout.hasDispersion()) {
            // Everything but the normalizer is proportional to 1/φ, so each derivative by log φ only flips its sign.
            int last = layout.linear();
            gradient[last] = -point.log() - Columns.dot(point.effects(), point.effects(), layout.effects()) / 2;
            Columns.addScaled(information[last], weight, gradient, gradient.length);
        }
        return gradient;
    }

    private static void addOuter(double[][] lower, double weight, double[] vector) {
        for (int r = 0; r < vector.length; r++) {
            Columns.addScaled(lower[r], weight * vector[r], vector, r + 1);
        }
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
    public double[] start(Optional<double[]> guess) {
        return new StartingValues(predictor, layout, runs).coordinates(guess);
    }

    /** Against a saturated model if φ is known; otherwise −2 log likelihood, in which each density has 1/√(2π V(y)). */
    @Override
    public double deviance(double[] coordinates) {
        double constant = layout.hasDispersion()
                ? runs.stream()
                        .mapToDouble(run -> Math.log(2 * Math.PI * family.variance(run.response())))
                        .sum()
                : 0;
        return constant - 2 * value(coordinates);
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
        double[] typical = start(Optional.empty());
        double[] raised = settled.clone();
        for (int r = 0; r < layout.effects(); r++) {
            int own = layout.ofRoot(r, r);
            double[] trial = settled.clone();
            trial[own] = 0;
            if (value(trial) >= top - NEGLIGIBLE) {
                double low = 0;
                double high = 2 * typical[own];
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

    /** If the effects can sort every block's results, the likelihood may rise for ever as they and the parameters grow together. */
    @Override
    public boolean runsAway(double[] coordinates) {
        return blocks.stream().allMatch(block -> integral(block, coordinates).explainsEveryRun());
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

    @Override
    public String method() {
        return "maximum likelihood with adaptive quadrature over the block effects";
    }
}
