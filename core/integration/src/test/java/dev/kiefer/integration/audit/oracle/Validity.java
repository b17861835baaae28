package dev.kiefer.integration.audit.oracle;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Whether a result's design is one that its problem allows. */
final class Validity {
    private Validity() {}

    /** What is wrong with the design, if anything is. */
    static Optional<String> flaw(Entry problem, Entry result, Oracle oracle) {
        if (!oracle.parameters.equals(result.get("parameters").texts())) {
            return Optional.of("the parameters should be " + oracle.parameters);
        }
        List<Entry> support = result.get("design").items();
        double[] weights = support.stream()
                .mapToDouble(unit -> unit.get("weight").number())
                .toArray();
        if (Math.abs(Arrays.stream(weights).sum() - 1) > 1e-9
                || Arrays.stream(weights).anyMatch(weight -> weight <= 0)) {
            return Optional.of("the weights are " + Arrays.toString(weights));
        }
        for (int i = 0; i < support.size(); i++) {
            double[][] unit = oracle.design.units().get(i);
            if (!oracle.units.contains(unit)) {
                return Optional.of("outside the region: " + support.get(i).text());
            }
            if (problem.has("runs") && !isCountRight(problem, support.get(i), unit, oracle)) {
                return Optional.of("wrong count: " + support.get(i).text());
            }
        }
        return Optional.empty();
    }

    private static boolean isCountRight(Entry problem, Entry stated, double[][] unit, Oracle oracle) {
        double total = problem.get("runs").number()
                / problem.get("model", Map.of()).get("block-size", 1).number();
        double added = total * oracle.design.mean(other -> Arrays.deepEquals(other, unit) ? 1 : 0);
        double made = added
                + oracle.existing.stream()
                        .filter(run -> Arrays.equals(run, unit[0]))
                        .count();
        return Math.abs(stated.get("count").number()
                                - total * stated.get("weight").number())
                        < 1e-6
                && made < problem.get("max-replicates", made).number() + 1e-6;
    }
}
