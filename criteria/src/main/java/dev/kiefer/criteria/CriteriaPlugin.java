package dev.kiefer.criteria;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Plugin;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Target;
import dev.kiefer.api.criterion.Uncertainty;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.criteria.internal.average.PriorAverage;
import dev.kiefer.criteria.internal.compound.Compound;
import dev.kiefer.criteria.internal.discrimination.Discrimination;
import dev.kiefer.criteria.internal.estimation.COptimality;
import dev.kiefer.criteria.internal.estimation.DOptimality;
import dev.kiefer.criteria.internal.estimation.DsOptimality;
import dev.kiefer.criteria.internal.estimation.EOptimality;
import dev.kiefer.criteria.internal.estimation.LinearCriterion;
import dev.kiefer.criteria.internal.prediction.GOptimality;
import dev.kiefer.criteria.internal.prediction.IOptimality;
import dev.kiefer.criteria.internal.targets.EffectiveDose;
import dev.kiefer.criteria.internal.targets.MeanAt;
import dev.kiefer.criteria.internal.targets.ParameterFunction;
import dev.kiefer.criteria.internal.worstcase.WorstCase;
import java.util.List;

/** The built-in criteria and targets, and the ways to treat uncertain parameters. */
public final class CriteriaPlugin implements Plugin {
    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                Extension.of(
                                Criterion.class,
                                "D",
                                "estimate all parameters together",
                                options -> new DOptimality(
                                        options.model().parameters().size()))
                        .asDefault(),
                Extension.of(
                        Criterion.class,
                        "Ds",
                        "estimate some parameters; the others are a nuisance",
                        options -> new DsOptimality(options),
                        DsOptimality.OF),
                Extension.of(
                        Criterion.class,
                        "A",
                        "the sum of the variances of the estimates",
                        options -> LinearCriterion.of(
                                Matrices.identity(options.model().parameters().size()))),
                Extension.of(
                        Criterion.class,
                        "E",
                        "the worst estimated combination of parameters",
                        options -> new EOptimality()),
                Extension.of(Criterion.class, "G", "the worst prediction in the region", options -> new GOptimality()),
                IOptimality.extension(),
                COptimality.extension(),
                COptimality.effectiveDose(),
                Discrimination.deviance(),
                Discrimination.divergence(),
                Compound.estimationAndDiscrimination(),
                Compound.extension(),
                EffectiveDose.extension(
                        Target.class, "the dose that gives a mean response, or an effect", EffectiveDose::new),
                ParameterFunction.extension(),
                MeanAt.extension(),
                Extension.of(
                                Uncertainty.class,
                                "average",
                                "the best design on average over the prior",
                                options -> new PriorAverage())
                        .asDefault(),
                Extension.of(
                        Uncertainty.class,
                        "maximin",
                        "the highest efficiency in the worst case, over the ranges or points of the prior",
                        options -> WorstCase.MAXIMIN),
                Extension.of(
                        Uncertainty.class,
                        "minimax",
                        "the best value in the worst case, over the ranges or points of the prior",
                        options -> WorstCase.MINIMAX));
    }
}
