package dev.kiefer.cli.command;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.engine.Sweep;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The value of {@code --vary}: a constant and the values that it takes. */
record Variation(String constant, List<Double> values) {
    private static final int STEPS_IF_UNSTATED = 10;

    /** Reads NAME=FROM:TO:STEP, NAME=FROM:TO or NAME=A,B,C. */
    static Variation parse(String text) {
        String[] parts = text.split("=", 2);
        if (parts.length < 2 || parts[0].isBlank()) {
            throw malformed(text);
        }
        boolean isRange = parts[1].contains(":");
        List<Double> numbers = Arrays.stream(parts[1].split(isRange ? ":" : ",", -1))
                .map(Flags::number)
                .toList();
        if (!numbers.stream().allMatch(Double::isFinite) || (isRange && numbers.size() > 3)) {
            throw malformed(text);
        }
        return new Variation(
                parts[0].strip(),
                isRange
                        ? range(numbers.stream()
                                .map(number -> BigDecimal.valueOf(number)
                                        .round(MathContext.DECIMAL64)
                                        .stripTrailingZeros())
                                .toList())
                        : numbers);
    }

    /** Decimal arithmetic makes the fourth value of 0:1:0.1 exactly 0.3. The step points towards the end, whatever its sign. */
    private static List<Double> range(List<BigDecimal> numbers) {
        BigDecimal from = numbers.get(0);
        BigDecimal length = numbers.get(1).subtract(from);
        BigDecimal step = numbers.size() == 3
                ? numbers.get(2).abs()
                : length.abs().divide(BigDecimal.valueOf(STEPS_IF_UNSTATED), MathContext.DECIMAL64);
        if (length.signum() == 0) {
            return List.of(from.doubleValue());
        }
        if (step.signum() == 0) {
            throw Flags.invalid(
                    "--vary",
                    "the step is zero",
                    "Give the distance between neighbouring values, as in gamma=0:2:0.1.");
        }
        double count =
                Math.floor(length.abs().divide(step, MathContext.DECIMAL64).doubleValue() + 1e-9) + 1;
        if (count > Sweep.MOST_STEPS) {
            throw new InputException(
                    InputException.Kind.LIMIT,
                    new Location("--vary", 0),
                    "the sweep would pass the limit of " + Sweep.MOST_STEPS + " steps",
                    "Take a larger step or a shorter range.");
        }
        return IntStream.range(0, (int) count)
                .mapToObj(i -> from.add(step.multiply(BigDecimal.valueOf((long) i * length.signum())))
                        .doubleValue())
                .toList();
    }

    private static InputException malformed(String text) {
        return Flags.invalid(
                "--vary",
                "'" + text + "' does not give values to a constant",
                "Write it as in gamma=0:2:0.1 (from, to and step) or gamma=0.5,1,2.");
    }
}
