package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.criterion.Target;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.engine.Alternative;
import dev.kiefer.engine.NamedTarget;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.internal.fit.Inference;
import java.util.Optional;
import java.util.OptionalDouble;

/** One of the problem's targets, with the likelihood-ratio test and the profile-likelihood interval. */
final class TargetEffect extends Estimand {
    /** The way to the null value is taken in so many stages, so that each starts near its end. */
    private static final int STAGES = 8;

    /** Newton's steps in each stage; they double the correct digits each time. */
    private static final int STEPS = 6;

    /** The null value is reached if this share of the way to it is left. */
    private static final double REACHED = 1e-6;

    TargetEffect(NamedTarget target) {
        super(target);
    }

    @Override
    public SimulationResult.Kind kind() {
        return SimulationResult.Kind.TARGET;
    }

    @Override
    Estimand tested(OptionalDouble against, Alternative alternative) {
        return new TargetEffect(new NamedTarget(name(), number.target(), against, alternative, number.units()));
    }

    @Override
    String test(String wald) {
        return "likelihood-ratio test";
    }

    @Override
    public Verdict judge(Outcome outcome, double[] truth, Detail detail) {
        Inference inference = outcome.inference();
        Target target = number.target();
        double value = target.value(truth);
        // An interval holds just those values that the two-sided test does not reject.
        Optional<Boolean> covered = detail == Detail.TEST || Double.isNaN(value)
                ? Optional.empty()
                : Optional.of(inference.pValue(target, value, Alternative.TWO_SIDED) >= outcome.alpha());
        return new Verdict(
                true,
                inference.pValue(target, against(), number.alternative()) < outcome.alpha(),
                inference.estimate(target) - value,
                covered,
                detail == Detail.INTERVAL ? width(inference, outcome.alpha()) : Double.NaN);
    }

    private double width(Inference inference, double alpha) {
        double width = inference.interval(number.target(), alpha).width();
        return Double.isNaN(width) ? Double.POSITIVE_INFINITY : width;
    }

    /** Each step is along V g, which changes the target most for the least change in the distribution of the results. */
    @Override
    public Optional<double[]> atNull(double[] parameters, Planned planned) {
        Target target = number.target();
        double distance = against() - target.value(parameters);
        double[] moved = parameters.clone();
        for (int step = 0; step < STAGES * STEPS && Double.isFinite(target.value(moved)); step++) {
            int stagesLeft = STAGES - 1 - step / STEPS;
            double gap = against() - distance * stagesLeft / STAGES - target.value(moved);
            double[] gradient = target.gradient(moved);
            double[] direction = Matrices.times(planned.covariance(), gradient);
            Columns.addScaled(moved, gap / Columns.dot(gradient, direction, moved.length), direction, moved.length);
        }
        return Optional.of(moved)
                .filter(end -> Math.abs(target.value(end) - against()) <= REACHED * Math.abs(distance));
    }
}
