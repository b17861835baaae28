package dev.kiefer.glmm.internal.fit;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.fit.Observation;
import dev.kiefer.api.fit.Reference;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.glmm.internal.block.ConditionalResponse;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The marginal likelihood of blocks of any sizes. With g and H the score and Hessian given the effects, and means taken
 * over the effects in each {@link BlockIntegral}, the score is E g and the observed information is −E H − Cov g (Louis's identity).
 */
public final class MixedLikelihood extends BlockLikelihood {

    public MixedLikelihood(ConditionalResponse predictor, List<Observation> observations, Location where) {
        super(predictor, observations);
        if (family.isQuasi()) {
            throw new InputException(
                    InputException.Kind.UNSUPPORTED,
                    where,
                    "a quasi family has no likelihood, so it cannot be fitted or simulated with block effects",
                    "Use binomial or poisson, whose block effects allow for overdispersion between blocks, or"
                            + " negative-binomial. Or keep the family, and make the blocks a factor of a glm.");
        }
        if (predictor.random().count() > MOST_EFFECTS) {
            throw new InputException(
                    InputException.Kind.LIMIT,
                    where,
                    "a fit can integrate over " + MOST_EFFECTS + " random effects, but there are "
                            + predictor.random().count(),
                    "Remove terms from random.");
        }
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
                BlockIntegral.addOuter(information, -block.count() * integral.probability(point), gradient);
                Columns.addScaled(mean, integral.probability(point), gradient, mean.length);
            }
            BlockIntegral.addOuter(information, block.count(), mean);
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
            BlockIntegral.Slopes slopes = integral.slopes(j, point);
            Columns.addScaled(gradient, slopes.score(), row, row.length);
            BlockIntegral.addOuter(information, weight * slopes.information(), row);
        }
        if (layout.hasDispersion()) {
            // Everything but the normalizer is proportional to 1/φ, so each derivative by log φ only flips its sign.
            int last = layout.linear();
            gradient[last] = -point.log() - Columns.dot(point.effects(), point.effects(), layout.effects()) / 2;
            Columns.addScaled(information[last], weight, gradient, gradient.length);
        }
        return gradient;
    }

    @Override
    public double[] start(Optional<double[]> guess) {
        return new StartingValues(predictor, layout, runs).coordinates(guess);
    }

    /** Against a saturated model if φ is known; otherwise −2 log likelihood. */
    @Override
    public double deviance(double[] coordinates) {
        return (layout.hasDispersion() ? densityConstant() : 0) - 2 * value(coordinates);
    }

    @Override
    public double logLikelihood(double[] coordinates) {
        double saturated = layout.hasDispersion()
                ? 0
                : runs.stream()
                        .mapToDouble(run -> family.logSaturated(run.response(), run.trials(), dispersion(coordinates)))
                        .sum();
        return saturated - deviance(coordinates) / 2;
    }

    /** If the effects can sort every block's results, the likelihood may rise for ever as they and the parameters grow together. */
    @Override
    public boolean runsAway(double[] coordinates) {
        return blocks.stream().allMatch(block -> integral(block, coordinates).explainsEveryRun());
    }

    @Override
    public List<Reference> references(double[] coordinates, double[][] contrasts) {
        FewBlocks correction = new FewBlocks(
                layout,
                blocks,
                block -> integral(block, coordinates),
                runs.size(),
                layout.root(coordinates),
                dispersion(coordinates));
        return Arrays.stream(contrasts).map(correction::reference).toList();
    }

    @Override
    public String method() {
        return "maximum likelihood with adaptive quadrature over the block effects";
    }
}
