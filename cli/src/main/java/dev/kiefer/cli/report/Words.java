package dev.kiefer.cli.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Numbers as a reader would write them. */
public final class Words {
    private Words() {}

    /** A number to four significant digits. */
    public static String number(double value) {
        return number(value, 4);
    }

    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "∞" : "-∞";
        }
        double size = Math.abs(value);
        int kept = size >= 1 && size < 1e9 ? Math.max(digits, (int) Math.log10(size) + 1) : digits;
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(kept)).stripTrailingZeros();
        return size == 0 || (size >= 1e-5 && size < 1e9)
                ? rounded.toPlainString()
                : rounded.toString().replace('E', 'e');
    }

    /** A share as a percentage, such as 74.5%. */
    public static String percent(double share) {
        return Double.isFinite(share) ? number(100 * share, 3) + "%" : number(share);
    }

    /** A lower bound as a percentage, rounded down so that it stays true. */
    public static String percentAtLeast(double share) {
        return BigDecimal.valueOf(share)
                        .movePointRight(2)
                        .setScale(share < 0.999 ? 1 : 4, RoundingMode.FLOOR)
                        .stripTrailingZeros()
                        .toPlainString()
                + "%";
    }

    /** A count with its noun, such as "1 run" or "3 runs". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Names joined as "a, b and c". */
    public static String list(List<String> names) {
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
