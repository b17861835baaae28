package dev.kiefer.integration.audit.oracle;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Looks for the best approximate design that obeys linear rules. Each round, a linear program gives the design that is
 * best for the sensitivity, and all such designs are mixed in the best shares (fully corrective Frank-Wolfe steps).
 */
final class RuledChallenger {
    private static final int ROUNDS = 36;

    /** Only one round in so many searches beyond the program's list, or scores its design in full. */
    private static final int THOROUGH = 4;

    private final Rulebook rules;
    private final double size;
    private final Objective objective;
    private final Design start;
    private final LinearProgram program;

    /** The designs that are mixed. Each goes by an empty unit, so that its share is that unit's weight. */
    private final IdentityHashMap<double[][], Design> parts = new IdentityHashMap<>();

    /** It starts from the result's design, which must obey the rules. */
    RuledChallenger(Oracle oracle) {
        rules = oracle.rules;
        size = oracle.size;
        objective = oracle.marginal;
        start = oracle.design;
        program = new LinearProgram(rules, size, start.units());
    }

    /**
     * The most by which the start can be bettered, as a ratio; with no rules, its largest sensitivity. It is NaN if the
     * program's answer is worse than the start, as rounding can make it on a vast range.
     */
    double highest(Objective any) {
        ToDoubleFunction<double[][]> gain = any.at(start, 0).sensitivity();
        Design best =
                program.best(gain, start, 4, rules.units.region.factors.size()).design();
        double rise = best.mean(gain) - start.mean(gain);
        return rise < -1e-6 ? Double.NaN : 1 + rise;
    }

    Challenger.Best best() {
        Design shares = alone(start);
        Challenger.Best best = new Challenger.Best(start, objective.at(start, 0).log(), 0);
        for (int round = 1; round <= ROUNDS; round++) {
            double softness = 0.01 * Math.pow(0.7, round);
            boolean isThorough = round % THOROUGH == 0;
            Design design = mixture(shares);
            ToDoubleFunction<double[][]> gain = objective.at(design, softness).sensitivity();
            Design vertex = program.best(gain, design, isThorough ? 1 : 0, 0.3).design();
            double rise = vertex.mean(gain) - design.mean(gain);
            if (rise > 0 && obeys(vertex)) {
                shares = shares.mixedWith(alone(vertex), Math.min(0.1, Math.max(1e-3, rise)));
            }
            shares = Challenger.heaviest(Weights.improve(this::ofShares, shares, softness), ROUNDS);
            double log = isThorough ? objective.at(mixture(shares), 0).log() : Double.NEGATIVE_INFINITY;
            best = log > best.log() ? new Challenger.Best(mixture(shares), log, 0) : best;
        }
        return best;
    }

    /** The program's arithmetic is not trusted. Limits on replicates count only where they limit weights. */
    private boolean obeys(Design vertex) {
        return rules.limits.stream().allMatch(limit -> limit.holds(vertex, size))
                && (rules.hasFreeRuns() || Math.abs(vertex.mean(unit -> 1) - 1) < 1e-9)
                && !(rules.limitsWeights() && rules.isCrowded(vertex, size));
    }

    private Design alone(Design part) {
        double[][] name = new double[0][];
        parts.put(name, part);
        return Design.equal(List.<double[][]>of(name));
    }

    private Objective.Tangent ofShares(Design shares, double softness) {
        Design design = mixture(shares);
        Objective.Tangent tangent = objective.at(design, softness);
        IdentityHashMap<double[][], Double> known = new IdentityHashMap<>();
        ToDoubleFunction<double[][]> gain = unit -> known.computeIfAbsent(unit, tangent.sensitivity()::applyAsDouble);
        return new Objective.Tangent(
                tangent.log(), name -> 1 + parts.get(name).mean(gain) - design.mean(gain), tangent.smooth());
    }

    private Design mixture(Design shares) {
        IdentityHashMap<double[][], Integer> places = new IdentityHashMap<>();
        Design mixture = new Design(new ArrayList<>(), new ArrayList<>());
        for (int k = 0; k < shares.size(); k++) {
            Design part = parts.get(shares.units().get(k));
            for (int i = 0; i < part.size(); i++) {
                if (places.putIfAbsent(part.units().get(i), mixture.size()) == null) {
                    mixture.units().add(part.units().get(i));
                    mixture.weights().add(0.0);
                }
                int place = places.get(part.units().get(i));
                double weight = shares.weights().get(k) * part.weights().get(i);
                mixture.weights().set(place, mixture.weights().get(place) + weight);
            }
        }
        return mixture;
    }
}
