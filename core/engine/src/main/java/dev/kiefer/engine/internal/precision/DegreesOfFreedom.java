package dev.kiefer.engine.internal.precision;

import dev.kiefer.api.InputException;
import dev.kiefer.api.fit.Fittable;
import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.api.fit.Reference;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.engine.internal.Basis;
import dev.kiefer.engine.internal.objective.CheckedModel;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/** The degrees of freedom with which a fit will estimate the variance of a contrast; none if that variance is known. */
interface DegreesOfFreedom {
    /** With more blocks than this, Student's t is within about 1% of the normal distribution. */
    int MOST_BLOCKS = 150;

    OptionalDouble of(double[] contrast);

    /** {@code support} has the units that have any weight. */
    static DegreesOfFreedom of(Estimates estimates, List<double[]> support, RandomGenerator random) {
        PlannedExperiment experiment = estimates.experiment();
        Model model = estimates.member().model();
        if (model instanceof Fittable fittable) {
            boolean hasFewBlocks = model.unit().runsPerUnit() > 1 && experiment.units() <= MOST_BLOCKS;
            return hasFewBlocks && experiment.design().isExact() && !estimates.isSingular()
                    ? ofBlocks(fittable, experiment, estimates.centre(), random)
                    : contrast -> OptionalDouble.empty();
        }
        if (model instanceof Univariate univariate && univariate.family().estimatesDispersion()) {
            CheckedModel plain = new CheckedModel(
                    model, experiment.study().region(), List.of(), estimates.member().source().location());
            int rank = estimates.isSingular()
                    ? new Basis(plain.factors(support, estimates.centre())).columns().length
                    : plain.size();
            return contrast -> OptionalDouble.of(Math.max(0, Math.round(experiment.units()) - rank));
        }
        return contrast -> OptionalDouble.empty();
    }

    /** Those that the model itself would give a fit that found the truth. It needs some results, which hardly affect them. */
    private static DegreesOfFreedom ofBlocks(
            Fittable model, PlannedExperiment experiment, double[] truth, RandomGenerator random) {
        try {
            Likelihood likelihood = model.likelihood(experiment.everyUnit().stream()
                    .map(unit -> model.simulate(experiment.study().region().points(unit), truth, random))
                    .toList());
            double[] coordinates = DoubleStream.concat(Arrays.stream(truth), Arrays.stream(likelihood.nuisance()))
                    .toArray();
            return contrast -> likelihood.references(coordinates, new double[][] {contrast}).stream()
                    .mapToDouble(Reference::degreesOfFreedom)
                    .filter(Double::isFinite)
                    .findFirst();
        } catch (InputException cannotBeSimulated) {
            return contrast -> OptionalDouble.empty();
        }
    }
}
