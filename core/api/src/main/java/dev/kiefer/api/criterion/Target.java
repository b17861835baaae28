package dev.kiefer.api.criterion;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.model.Link;
import dev.kiefer.api.region.Factor;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A number that an experiment is for, such as an effective dose: a smooth function of the parameters. A design can aim at
 * it, {@code assess} says how precise it will be, {@code fit} estimates it, and {@code simulate} and {@code size} test it.
 * Only {@link #value} is needed. Targets are immutable.
 */
public interface Target {

    /** NaN where there is none, as when a curve never reaches a level. */
    double value(double[] parameters);

    /** The derivative of the value by each parameter; by default from differences. */
    default double[] gradient(double[] parameters) {
        return TargetDifferences.gradient(this, parameters);
    }

    /**
     * A function of the parameters that is zero just where this target has a given value, and NaN if it cannot have that
     * value. Profile likelihoods hold it at zero. Override it if there is one that is simpler than the value, as the
     * equation of a root is.
     */
    default Target zeroAt(double level) {
        Target whole = this;
        return new Target() {
            @Override
            public double value(double[] parameters) {
                return whole.value(parameters) - level;
            }

            @Override
            public double[] gradient(double[] parameters) {
                return whole.gradient(parameters);
            }
        };
    }

    /**
     * If it is a mean, its predictor under a link that rises over the whole line. Intervals and tests then use that, which
     * keeps its digits where a probability has rounded to one.
     */
    default Optional<Linked> linked() {
        return Optional.empty();
    }

    /** A predictor, and the link that makes a mean of it. */
    record Linked(Target predictor, Link link) {}

    /** What it is, in words that continue "the target is", such as "the dose at which the mean is 0.5"; or empty. */
    default String description() {
        return "";
    }

    /** The factor of which it is a setting, if it is one. It is then in that factor's units. */
    default Optional<Factor> factor() {
        return Optional.empty();
    }

    /** The value that means "no effect", if there is one. It is tested unless the problem names another. */
    default OptionalDouble against() {
        return OptionalDouble.empty();
    }

    /** The error for parameters at which there is no value, or no slope. It need have no place. */
    default InputException objection(double[] parameters) {
        return new InputException(
                InputException.Kind.UNDEFINED,
                Location.NOWHERE,
                "the target is undefined, or has no slope, at these parameters",
                "Check the target and the parameters; a prior must keep away from such values.");
    }
}
