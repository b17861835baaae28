package dev.kiefer.api.region;

/** A unit at which a field is high, and the value there. */
@SuppressWarnings("ArrayRecordComponent") // Compared by identity; units are never changed once they are shared.
public record Peak(double[] unit, double value) {}
