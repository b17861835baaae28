package dev.kiefer.engine.internal.study;

/**
 * An extension under its name.
 *
 * @param origin its jar and version
 */
public record Named<T>(String name, String origin, T value) {}
