package dev.kiefer.engine;

/**
 * What is known of one parameter.
 *
 * @param lower the lower end of its interval
 * @param upper the upper end of its interval
 */
public record Coefficient(String name, double estimate, double standardError, double lower, double upper) {}
