package dev.kiefer.engine;

/**
 * How far one result is from the fit.
 *
 * @param line that of the table on which the result is
 * @param value in standard deviations, so that about 19 in 20 lie between −2 and 2; zero for a run that the fit must meet
 * @param standsOut whether it is so far out that fewer than one experiment in twenty should have any such
 */
public record Residual(int line, double value, boolean standsOut) {}
