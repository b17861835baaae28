package dev.kiefer.integration.audit.oracle;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Looks for the best approximate design: it adds the peaks of the sensitivity and improves the weights, in turn. */
final class Challenger {
    private static final int ROUNDS = 12;

    /** The best design that was reached, its objective, and about how much higher the optimum may be. */
    record Best(Design design, double log, double gap) {}

    private Challenger() {}

    /** The start may be singular. */
    static Best best(Objective objective, Design start, Design spread, Peaks peaks) {
        Design design = start.mixedWith(spread, 0.01);
        Design leader = design;
        double best = Double.NEGATIVE_INFINITY;
        double ceiling = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            double softness = 0.01 * Math.pow(0.35, round);
            design = heaviest(Weights.improve(objective, design, softness), 20 + 2 * start.size());
            Objective.Tangent soft = objective.at(design, softness);
            List<Peaks.Peak> found = peaks.find(soft.sensitivity(), design, round < 2 ? 1 : 0.3);
            double excess = found.get(0).height() - 1;
            ceiling = Math.min(ceiling, soft.log() + 3 * (Math.abs(excess) + softness));
            if (excess < 2e-7 || round >= ROUNDS - 3) {
                // A design that is nearly singular may be far better with a little of the spread one.
                for (Design each : List.of(design, design.mixedWith(spread, softness))) {
                    double log = objective.at(each, 0).log();
                    leader = log > best ? each : leader;
                    best = log > best ? log : best;
                }
                if (excess < 2e-7 && Math.abs(objective.at(design, 0).log() - soft.log()) < 1e-7) {
                    return new Best(leader, best, 0);
                }
            }
            List<double[][]> added = found.stream()
                    .filter(peak -> peak.height() > 1)
                    .limit(10 + start.size())
                    .map(Peaks.Peak::unit)
                    .toList();
            design = added.isEmpty()
                    ? design
                    : design.mixedWith(Design.equal(added), Math.min(0.1, Math.max(1e-3, excess)));
        }
        return new Best(leader, best, Math.max(0, ceiling - best));
    }

    static Design heaviest(Design design, int most) {
        List<Integer> kept = IntStream.range(0, design.size())
                .filter(i -> design.weights().get(i) > 1e-11)
                .boxed()
                .sorted(Comparator.comparing(design.weights()::get).reversed())
                .limit(most)
                .toList();
        double total = kept.stream().mapToDouble(design.weights()::get).sum();
        return new Design(
                kept.stream().map(design.units()::get).toList(),
                kept.stream().map(i -> design.weights().get(i) / total).toList());
    }
}
