package dev.kiefer.engine.internal;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.engine.Sweep;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** What the jobs that repeat at several values of a constant say about their steps. */
public final class SweepSteps {
    private SweepSteps() {}

    public static void requireCount(List<Double> values) {
        if (values.isEmpty() || values.size() > Sweep.MOST_STEPS) {
            throw new InputException(
                    InputException.Kind.LIMIT,
                    Location.NOWHERE,
                    "the sweep has " + values.size() + " steps",
                    "Give from 1 to the limit of " + Sweep.MOST_STEPS + " values.");
        }
    }

    /** A refusal that names the step at which it came, such as "slope = 2". */
    public static InputException at(String step, InputException refusal) {
        return new InputException(
                refusal.kind(), refusal.location(), "with " + step + ", " + refusal.reason(), refusal.remedy());
    }

    /** See {@link Sweep#warnings()}. */
    public static <S> List<String> warnings(
            String constant, List<S> steps, ToDoubleFunction<S> value, Function<S, List<String>> own) {
        Map<String, String> warnings = new LinkedHashMap<>();
        for (S step : steps) {
            String at = BigDecimal.valueOf(value.applyAsDouble(step))
                    .stripTrailingZeros()
                    .toPlainString();
            for (String warning : own.apply(step)) {
                boolean general =
                        steps.stream().allMatch(other -> own.apply(other).contains(warning));
                warnings.putIfAbsent(warning, general ? warning : "(" + constant + " = " + at + ") " + warning);
            }
        }
        return List.copyOf(warnings.values());
    }
}
