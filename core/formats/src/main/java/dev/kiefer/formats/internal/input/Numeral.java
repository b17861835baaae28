package dev.kiefer.formats.internal.input;

import java.util.regex.Pattern;

/**
 * The two readings of a number as it was written. Each is NaN if the text makes no sense that way.
 *
 * @param withPoint its value if the decimal mark is a point, and commas group the thousands
 * @param withComma its value if the decimal mark is a comma, and points group the thousands
 */
record Numeral(double withPoint, double withComma) {
    private static final int LONGEST = 400;
    private static final Pattern PLAIN = Pattern.compile("[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}(?:(?:[, '\u2019]\\d{3})++|(?:,\\d{2})++,\\d{3})(?:\\.\\d*+)?");

    static Numeral of(String cell) {
        if (cell.length() > LONGEST) {
            return new Numeral(Double.NaN, Double.NaN);
        }
        char[] plain = cell.toCharArray();
        char[] swapped = new char[plain.length];
        for (int i = 0; i < plain.length; i++) {

            plain[i] = Typography.ascii(plain[i]);
            swapped[i] = plain[i] == ',' ? '.' : plain[i] == '.' ? ',' : plain[i];
        }
        return new Numeral(read(new String(plain)), read(new String(swapped)));
    }

    private static double read(String text) {
        if (isPlain(text)) {
            return Double.parseDouble(text);
        }
        return GROUPED.matcher(text).matches() ? Double.parseDouble(text.replaceAll("[, '\u2019]", "")) : Double.NaN;
    }

    /** Whether the text is a number as programs write them: a decimal point, and no groups. */
    static boolean isPlain(String text) {
        return PLAIN.matcher(text).matches();
    }

    static boolean isNumber(String cell) {
        Numeral numeral = of(cell);
        return !Double.isNaN(numeral.withPoint) || !Double.isNaN(numeral.withComma);
    }

    boolean needsPoint() {
        return !Double.isNaN(withPoint) && Double.isNaN(withComma);
    }

    boolean needsComma() {
        return Double.isNaN(withPoint) && !Double.isNaN(withComma);
    }

    /** Whether both readings make sense and differ, as for 1,234. */
    boolean isAmbiguous() {
        return Math.abs(withPoint - withComma) > 0;
    }
}
