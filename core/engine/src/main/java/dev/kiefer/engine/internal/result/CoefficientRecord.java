package dev.kiefer.engine.internal.result;

import dev.kiefer.engine.Coefficient;

/** What is known of one parameter. */
public record CoefficientRecord(String name, double estimate, double standardError, double lower, double upper)
        implements Coefficient {}
