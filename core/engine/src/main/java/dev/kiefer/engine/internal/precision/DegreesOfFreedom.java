package dev.kiefer.engine.internal.precision;

import dev.kiefer.api.InputException;
import dev.kiefer.api.fit.Fittable;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.Basis;
import dev.kiefer.engine.internal.fit.Estimate;
import dev.kiefer.engine.internal.fit.Inference;
import dev.kiefer.engine.internal.fit.SimulatedExperiment;
import dev.kiefer.engine.internal.objective.CheckedModel;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/** The degrees of freedom with which a fit will estimate the variance of a contrast; none if that variance is known. */
interface DegreesOfFreedom {
    /** With more blocks than this, Student's t is within about 1% of the normal distribution. */
    int MOST_BLOCKS = 150;

    /** Balanced blocks give nearly every fit the same degrees of freedom, and others do not need them closely. */
    int FITS = 15;

    OptionalDouble of(double[] contrast);

    /** {@code support} has the units that have any weight. */
    static DegreesOfFreedom of(Estimates estimates, List<double[]> support, RandomGenerator random) {
        PlannedExperiment experiment = estimates.experiment();
        Model model = estimates.member().model();
        if (experiment.study().priorInformation()) {
            // A prior is added to information whose dispersion is taken as known.
            return contrast -> OptionalDouble.empty();
        }
        if (model instanceof Fittable) {
            boolean hasFewBlocks = model.unit().runsPerUnit() > 1 && experiment.units() <= MOST_BLOCKS;
            return hasFewBlocks && experiment.design().isExact() && !estimates.isSingular()
                    ? ofBlocks(estimates, random)
                    : contrast -> OptionalDouble.empty();
        }
        if (model instanceof Univariate univariate && univariate.family().estimatesDispersion()) {
            CheckedModel plain = new CheckedModel(
                    model,
                    experiment.study().region(),
                    List.of(),
                    estimates.member().source().location());
            int rank = estimates.isSingular()
                    ? new Basis(plain.factors(support, estimates.centre())).columns().length
                    : plain.size();
            return contrast -> OptionalDouble.of(Math.max(0, Math.rint(experiment.units()) - rank));
        }
        return contrast -> OptionalDouble.empty();
    }

    /** Between blocks they depend on the results, so they are the median of those of a few simulated fits. */
    private static DegreesOfFreedom ofBlocks(Estimates estimates, RandomGenerator random) {
        PlannedExperiment experiment = estimates.experiment();
        List<Inference> fits = new ArrayList<>();
        try {
            SimulatedExperiment simulated = new SimulatedExperiment(
                    experiment.study().withModels(List.of(estimates.member())), Design.tally(experiment.everyUnit()));
            for (int fit = 0; fit < FITS; fit++) {
                SimulatedExperiment.Replicator replicator = simulated.replicator();
                Estimate estimate = replicator.replicate(estimates.centre(), random);
                if (estimate.converged()) {
                    fits.add(replicator.inference(estimate));
                }
            }
        } catch (InputException cannotBeSimulated) {
            return contrast -> OptionalDouble.empty();
        }
        return contrast -> DoubleStream.of(Quantiles.median(
                        fits.stream().mapToDouble(fit -> fit.reference(contrast).degreesOfFreedom())))
                .filter(Double::isFinite)
                .findFirst();
    }
}
