package dev.kiefer.integration.audit.random;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Seeded choices, and numbers short enough to read. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    /** A whole number; both ends are possible. */
    int whole(int lowest, int highest) {
        return random.nextInt(lowest, highest + 1);
    }

    /** A number of three digits. */
    double between(double lower, double upper) {
        return Double.parseDouble(text(random.nextDouble(lower, upper), 3));
    }

    String pick(String... choices) {
        return pick(List.of(choices));
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    static String text(double number) {
        return text(number, 14);
    }

    static String text(double number, int digits) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    static String list(double... numbers) {
        return Arrays.stream(numbers).mapToObj(Dice::text).collect(Collectors.joining(", ", "[", "]"));
    }
}
