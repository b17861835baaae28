package dev.kiefer.engine.internal.objective;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Tangent;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** D over a batch of draws at a design that only seemed singular: the extreme draws each have a {@link TailObjective}. */
record TailSplit(DrawsObjective whole, Evaluation parts) implements Evaluation {

    /** Below this logarithm of a run's weight, the kernels lose the run beside an ordinary one. */
    private static final double FAINT = -25;

    /** The evaluation, unless the design is truly singular or the criterion is not the determinant, whose mean alone can be finite. */
    static Optional<Evaluation> at(DrawsObjective whole, Design design) {
        CheckedModel checked = whole.model();
        if (!(checked.model() instanceof Univariate model)
                || whole.power() != 0
                || !whole.isSmooth()
                || !checked.priorRows().isEmpty()) {
            return Optional.empty();
        }
        Tangent atIdentity = whole.criterion(0).tangent(Information.ofRoot(Matrices.identity(checked.size()), 0));
        IntFunction<TailObjective> tail =
                lane -> new TailObjective(model, whole.draws().row(lane), atIdentity.objective(), checked.cost());
        if (atIdentity.rows().isPresent() || tail.apply(0).at(design).objective() == Double.NEGATIVE_INFINITY) {
            return Optional.empty();
        }
        List<TailObjective> draws =
                IntStream.range(0, whole.draws().size()).mapToObj(tail).toList();
        // Mostly the draws that have too few runs of ordinary weight are to blame. Otherwise their heavy runs lie in a
        // plane.
        List<double[]> logWeights =
                draws.stream().map(draw -> draw.logWeights(design)).toList();
        return split(whole, draws, lane -> logWeights.get(lane)[checked.size() - 1] < FAINT)
                .or(() -> split(
                        whole,
                        draws,
                        lane -> Arrays.stream(logWeights.get(lane)).anyMatch(value -> value < FAINT)))
                .map(objective -> objective.at(design))
                .filter(parts -> parts.objective() > Double.NEGATIVE_INFINITY)
                .map(parts -> new TailSplit(whole, parts));
    }

    /** The same mean in other parts, if any draw is extreme. */
    private static Optional<Objective> split(DrawsObjective whole, List<TailObjective> draws, IntPredicate isExtreme) {
        double[] weights = whole.weights();
        List<Objective> parts = new ArrayList<>();
        DoubleStream.Builder shares = DoubleStream.builder();
        List<Integer> ordinary = new ArrayList<>();
        for (int lane = 0; lane < weights.length; lane++) {
            if (isExtreme.test(lane)) {
                parts.add(draws.get(lane));
                shares.add(weights[lane]);
            } else {
                ordinary.add(lane);
            }
        }
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        if (!ordinary.isEmpty()) {
            parts.add(whole.on(ordinary));
            shares.add(ordinary.stream().mapToDouble(lane -> weights[lane]).sum());
        }
        return Optional.of(Objective.mean(parts, shares.build().toArray(), 0));
    }

    @Override
    public Evaluation at(Design nearby) {
        return whole.at(nearby);
    }

    @Override
    public Design design() {
        return parts.design();
    }

    @Override
    public double objective() {
        return parts.objective();
    }

    @Override
    public Field sensitivity() {
        return parts.sensitivity();
    }

    @Override
    public double[][] hessian(int count) {
        return parts.hessian(count);
    }

    @Override
    public Field exchange(int unit, double share) {
        return parts.exchange(unit, share);
    }
}
