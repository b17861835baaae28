package dev.kiefer.api.internal;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a comma that was typed within a number, as in 1,000 or 2,5, where commas also part the items of a list. */
public final class Commas {
    /** Whole numbers with only commas between them; not the end of a name, a decimal or an exponent. */
    private static final Pattern JOINED = Pattern.compile("(?<![\\w.])(?<![\\d.][eE][+-])\\d++(?:,\\d++)++");

    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(?:,\\d{3})++");
    private static final Pattern SPACED = Pattern.compile(", ++[^\\s#]");
    private static final Pattern DECIMAL_POINT = Pattern.compile("\\.\\d");

    /** Nobody adds zero or multiplies by it, so x + 0,5 means a half. */
    private static final Pattern ZERO_OPERAND = Pattern.compile("(?<![\\d.][eE])(?<=[\\w)]) *+[-+*/^] *+(0,\\d++)");

    private Commas() {}

    /**
     * Refuses a list in which a comma seems to belong to a number: the digits after it start with a needless zero, or it has
     * no space though other commas have. A list with no spaces at all, such as 1,2,5, is read as it stands.
     *
     * @param list the items as they were typed, without any text that is in quotes
     */
    public static void refuseInNumbers(String list, Location where) {
        Matcher zero = ZERO_OPERAND.matcher(list);
        if (zero.find()) {
            throw refusal(zero.group(1), where);
        }
        boolean isSpaced = SPACED.matcher(list).find();
        boolean hasPoints = DECIMAL_POINT.matcher(list).find();
        for (Matcher joined = JOINED.matcher(list); joined.find(); ) {
            String[] pieces = joined.group().split(",", -1);
            boolean isPadded = !isPadded(pieces[0]) && Arrays.stream(pieces).anyMatch(Commas::isPadded);
            boolean isNumber = THOUSANDS.matcher(joined.group()).matches() || (pieces.length == 2 && !hasPoints);
            if (isPadded || (isSpaced && isNumber)) {
                throw refusal(joined.group(), where);
            }
        }
    }

    private static boolean isPadded(String digits) {
        return digits.length() > 1 && digits.charAt(0) == '0';
    }

    private static InputException refusal(String number, Location where) {
        return new InputException(
                InputException.Kind.SYNTAX,
                where,
                "the comma in '" + number + "' cuts it into separate items",
                "Write decimals with a point, and thousands with no separator. If they are separate items, put a space after the comma.");
    }
}
