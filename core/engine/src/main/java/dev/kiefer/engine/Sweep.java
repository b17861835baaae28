package dev.kiefer.engine;

import dev.kiefer.api.Provided;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The optimal design at each of several values of a constant. */
@Provided
public interface Sweep {
    String constant();

    /** In the order asked for; only the first ones if the sweep was stopped early. */
    List<Step> steps();

    /** Whether a time limit or the caller cut the work short. */
    boolean stoppedEarly();

    /** The warnings of all steps, each once. One that holds only for some steps starts with the first of them. */
    default List<String> warnings() {
        Map<String, String> warnings = new LinkedHashMap<>();
        for (Step step : steps()) {
            String at = BigDecimal.valueOf(step.at()).stripTrailingZeros().toPlainString();
            for (String warning : step.result().warnings()) {
                boolean general = steps().stream()
                        .allMatch(other -> other.result().warnings().contains(warning));
                warnings.putIfAbsent(warning, general ? warning : "(" + constant() + " = " + at + ") " + warning);
            }
        }
        return List.copyOf(warnings.values());
    }

    /** The most values that one sweep may have. */
    int MOST_STEPS = 1000;

    /** The certified design at one value. */
    record Step(double at, DesignResult result) {}
}
