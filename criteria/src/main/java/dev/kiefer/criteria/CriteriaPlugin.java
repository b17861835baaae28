package dev.kiefer.criteria;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Meaning;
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
                        .meaning(new Meaning(
                                "estimate all the parameters together as precisely as possible",
                                "log determinant of the information"))
                        .asDefault(),
                Extension.of(
                                Criterion.class,
                                "Ds",
                                "estimate some parameters; the others are a nuisance",
                                options -> new DsOptimality(options),
                                DsOptimality.OF)
                        .meaning(new Meaning(
                                "estimate the terms of interest as precisely as possible",
                                "log determinant of the information on the terms of interest")),
                Extension.of(
                                Criterion.class,
                                "A",
                                "the sum of the variances of the estimates",
                                options -> LinearCriterion.of(Matrices.identity(
                                        options.model().parameters().size())))
                        .meaning(new Meaning(
                                "make the variances of the estimates small on average",
                                "summed variance of the estimates")),
                Extension.of(
                                Criterion.class,
                                "E",
                                "the worst estimated combination of parameters",
                                options -> new EOptimality())
                        .meaning(new Meaning(
                                "leave no combination of the parameters poorly estimated",
                                "smallest eigenvalue of the information")),
                Extension.of(Criterion.class, "G", "the worst prediction in the region", options -> new GOptimality())
                        .meaning(new Meaning(
                                "predict the response precisely at the worst setting",
                                "largest standardised variance of a prediction")),
                IOptimality.extension()
                        .meaning(new Meaning(
                                "predict the response precisely on average", "mean variance of a prediction")),
                COptimality.extension()
                        .meaning(new Meaning(
                                "estimate one quantity as precisely as possible", "variance of the target's estimate")),
                COptimality.effectiveDose()
                        .meaning(new Meaning(
                                "estimate an effective dose as precisely as possible",
                                "variance of the effective dose")),
                Discrimination.deviance()
                        .meaning(new Meaning("show that a rival model is wrong", "deviance of the closest rival")),
                Discrimination.divergence()
                        .meaning(new Meaning(
                                "show that a rival model is wrong",
                                "Kullback-Leibler divergence of the closest rival")),
                Compound.estimationAndDiscrimination()
                        .meaning(new Meaning(
                                "show that a rival model is wrong, and estimate the parameters too",
                                "weighted mean of the log T and D criteria")),
                Compound.extension()
                        .meaning(new Meaning(
                                "serve several aims at once", "weighted mean of the log efficiencies", false)),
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
