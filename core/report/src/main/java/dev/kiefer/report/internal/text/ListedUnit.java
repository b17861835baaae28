package dev.kiefer.report.internal.text;

/** A run, block or set under the number that the run sheet gives it. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ListedUnit(String number, double[] unit) {}
