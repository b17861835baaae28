package dev.kiefer.engine.internal.result;

import dev.kiefer.engine.Certificate;

/** How close a design is proved to be to the best possible. */
public record CertificateRecord(double efficiencyAtLeast, Certificate.Basis basis) implements Certificate {}
