package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.numeric.Columns;
import java.util.Optional;

/** A number that depends on the coordinates of a likelihood, which a {@link Profile} holds at one level after another. */
interface Quantity {

    /** The likelihood at one level, with coordinates of the whole from which to climb it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Held(Slice slice, double[] start) {}

    double level(double[] coordinates);

    double[] gradient(double[] coordinates);

    /** The part near some coordinates where the quantity has a level, if there is one. */
    Optional<Held> hold(Constrained whole, double level, double[] near);

    /** Whether the level is a logarithm, whose zero is nothing special. */
    default boolean isLogarithm() {
        return false;
    }

    /** Whether it can be followed past the end of the model, as a scale can past zero, so that a poor fit there is no limit. */
    default boolean crossesPoles() {
        return true;
    }

    /** The first level after one, towards a side, that a walk must not step over; infinite if there is none. */
    default double nextStop(double level, int side) {
        return side * Double.POSITIVE_INFINITY;
    }

    /** The linear form a·γ. */
    static Quantity of(double[] form) {
        return new Quantity() {
            @Override
            public double level(double[] coordinates) {
                return Columns.dot(form, coordinates, form.length);
            }

            @Override
            public double[] gradient(double[] coordinates) {
                return form;
            }

            @Override
            public Optional<Held> hold(Constrained whole, double level, double[] near) {
                return Optional.of(new Held(FlatSlice.at(whole, form, level), near));
            }
        };
    }
}
