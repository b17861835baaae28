package dev.kiefer.engine.internal.formulation;

import java.util.OptionalDouble;

/**
 * How good a design is.
 *
 * @param objective negative infinity if the design cannot estimate what the criterion needs
 * @param value the criterion's value, as the interface defines it
 * @param valueError its standard error, under a continuous prior
 */
public record Score(double objective, double value, OptionalDouble valueError) {}
