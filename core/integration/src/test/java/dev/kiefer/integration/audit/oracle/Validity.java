package dev.kiefer.integration.audit.oracle;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Whether a result's design is one that its problem allows. */
final class Validity {
    private Validity() {}

    /** What is wrong with the design, if anything is. */
    static Optional<String> flaw(Entry result, Oracle oracle) {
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
            if (oracle.rules.isExact()
                    && Math.abs(support.get(i).get("count").number() - oracle.size * weights[i]) > 1e-6) {
                return Optional.of("wrong count: " + support.get(i).text());
            }
        }
        return oracle.rules.broken(oracle.design, oracle.size).map(rule -> "the design breaks " + rule);
    }
}
