package dev.kiefer.integration.audit.oracle;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;

/**
 * The logarithm of a concave function of the weights that is homogeneous of degree one, so that efficiency is the
 * exponential of a difference.
 */
interface Objective {
    /**
     * The objective at a design and its derivative by the weight of a unit, whose mean under the design is one. The
     * efficiency is at least one over the largest sensitivity; where the objective is not smooth, that may say little.
     */
    record Tangent(double log, ToDoubleFunction<double[][]> sensitivity, BooleanSupplier smooth) {}

    /** A positive softness rounds off kinks and keeps away from singular designs, by about that share. */
    Tangent at(Design design, double softness);

    default Objective minus(double constant) {
        return (design, softness) -> {
            Tangent tangent = at(design, softness);
            return new Tangent(tangent.log - constant, tangent.sensitivity, tangent.smooth);
        };
    }

    /** This objective where every design is mixed with a share of a fixed one. */
    default Objective mixedWith(Design fixed, double share) {
        return (design, softness) -> {
            Tangent tangent = at(design.mixedWith(fixed, share), softness);
            double constant = share * fixed.mean(tangent.sensitivity);
            return new Tangent(
                    tangent.log,
                    unit -> constant + (1 - share) * tangent.sensitivity.applyAsDouble(unit),
                    tangent.smooth);
        };
    }

    /** The same, but the sensitivity leaves out what the fixed design adds to every unit's. */
    default Objective addedTo(Design fixed, double share) {
        return (design, softness) -> {
            Tangent tangent = at(design.mixedWith(fixed, share), softness);
            return new Tangent(
                    tangent.log, unit -> (1 - share) * tangent.sensitivity.applyAsDouble(unit), tangent.smooth);
        };
    }

    /** This objective, with the value of a singular design taken as a limit. */
    default Objective limit(Design spread) {
        return (design, softness) ->
                mixedWith(spread, Math.max(softness, 1e-10)).at(design, softness);
    }

    /** log (Σ wₖ exp(power · Φₖ)) / power, which for a power of zero is Σ wₖ Φₖ. */
    static Objective mean(List<Objective> parts, List<Double> weights, double power) {
        return parts.size() == 1
                ? parts.get(0)
                : (design, softness) -> mean(at(parts, design, softness), weights, power, true);
    }

    static Objective worst(List<Objective> parts) {
        List<Double> ones = Collections.nCopies(parts.size(), 1.0);
        return (design, softness) -> mean(at(parts, design, softness), ones, -1 / Math.max(softness, 1e-12), false);
    }

    private static List<Tangent> at(List<Objective> parts, Design design, double softness) {
        return parts.stream().map(part -> part.at(design, softness)).toList();
    }

    private static Tangent mean(List<Tangent> parts, List<Double> weights, double power, boolean smooth) {
        double lowest = parts.stream().mapToDouble(Tangent::log).min().orElseThrow();
        double[] shares = new double[parts.size()];
        Arrays.setAll(shares, k -> weights.get(k) * Math.exp(power * (parts.get(k).log - lowest)));
        double total = Arrays.stream(shares).sum();
        return new Tangent(
                power == 0
                        ? Vectors.dot(
                                shares, parts.stream().mapToDouble(Tangent::log).toArray())
                        : lowest + Math.log(total) / power,
                unit -> {
                    double sum = 0;
                    for (int k = 0; k < shares.length; k++) {
                        sum += shares[k] == 0
                                ? 0
                                : shares[k] * parts.get(k).sensitivity.applyAsDouble(unit);
                    }
                    return sum / total;
                },
                () -> smooth && parts.stream().allMatch(part -> part.smooth.getAsBoolean()));
    }
}
