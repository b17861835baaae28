package dev.kiefer.engine.internal.study;

/**
 * An extension under its name.
 *
 * @param origin its jar and version
 * @param outside whether it comes from outside Kiefer, so that what it says about a bound needs checking
 */
public record Named<T>(String name, String origin, boolean outside, T value) {}
