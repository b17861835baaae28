package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.criterion.Target;
import dev.kiefer.engine.Alternative;
import dev.kiefer.engine.NamedTarget;
import dev.kiefer.engine.SimulationResult;
import java.util.Optional;
import java.util.OptionalDouble;

/** One parameter, with Wald's test and interval. */
final class ParameterEffect extends Estimand {
    private final int index;

    private record Coordinate(int index) implements Target {
        @Override
        public double value(double[] parameters) {
            return parameters[index];
        }

        @Override
        public double[] gradient(double[] parameters) {
            double[] gradient = new double[parameters.length];
            gradient[index] = 1;
            return gradient;
        }
    }

    ParameterEffect(String name, int index, OptionalDouble against, Alternative alternative) {
        super(new NamedTarget(name, new Coordinate(index), against, alternative, Optional.empty()));
        this.index = index;
    }

    @Override
    public SimulationResult.Kind kind() {
        return SimulationResult.Kind.PARAMETER;
    }

    @Override
    Estimand tested(OptionalDouble against, Alternative alternative) {
        return new ParameterEffect(name(), index, against, alternative);
    }

    @Override
    String test(String wald) {
        return wald;
    }

    @Override
    public Verdict judge(Outcome outcome, double[] truth, Detail detail) {
        double value = outcome.estimate().values()[index];
        double standardError = outcome.estimate().standardErrors()[index];
        double reach = outcome.critical(index, Alternative.TWO_SIDED) * standardError;
        double needed = number.alternative() == Alternative.TWO_SIDED
                ? reach
                : outcome.critical(index, number.alternative()) * standardError;
        double error = value - truth[index];
        return new Verdict(
                outcome.estimate().isTestable(index),
                beyondNull(value) > needed,
                error,
                Optional.of(Math.abs(error) <= reach),
                detail == Detail.INTERVAL ? 2 * reach : Double.NaN);
    }

    @Override
    public Optional<double[]> atNull(double[] parameters, Planned planned) {
        double[] moved = parameters.clone();
        moved[index] = against();
        return Optional.of(moved);
    }
}
