package dev.kiefer.formats.internal.input;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What a workbook shows a number as. It stores 1% as 0.01, and a dose of 1.5 that it took for the first of May as 46143, so such a
 * cell is read as the text that it would be in a CSV file.
 */
enum NumberFormat {
    NUMBER,
    PERCENT,
    DATE_OR_TIME;

    /** Quoted text, escaped or repeated characters, colours, conditions, locales, and the general format in several languages. */
    private static final Pattern LITERAL =
            Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|geral|standaa?rd|g/.*");

    private static final Pattern FRACTION_OF_SECOND = Pattern.compile("(?i)(?<=s]?)[.,]0+");
    private static final Pattern DIGIT = Pattern.compile("[0#?]");

    /** Days, months, years, hours and seconds, and the eras, weekdays and Buddhist years of Asian calendars. */
    private static final Pattern DATE_PART = Pattern.compile("(?i)[dmyhsegab]");

    private static final Pattern SHOWN_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d.*|-?\\d+:\\d\\d(:[\\d.]+)?");

    /** The day after 9999-12-31, which is the last that a spreadsheet shows. */
    private static final int END_OF_CALENDAR = 2_958_466;

    private static final int SECONDS_IN_DAY = 86_400;

    /** A format that a workbook names only by its number. Those from 27 to 36 and from 50 to 81 are Asian. */
    static NumberFormat builtIn(int id) {
        if (id == 9 || id == 10 || id == 67 || id == 68) {
            return PERCENT;
        }
        boolean isDate = (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58)
                || (id >= 71 && id <= 81);
        return isDate ? DATE_OR_TIME : NUMBER;
    }

    /** A format that is spelled out, such as {@code 0.0%} or {@code [h]:mm}. */
    static NumberFormat of(String code) {
        String bare =
                FRACTION_OF_SECOND.matcher(LITERAL.matcher(code).replaceAll("")).replaceAll("");
        if (bare.contains("%")) {
            return PERCENT;
        }
        boolean isDate = Arrays.stream(bare.split(";", -1))
                .anyMatch(section -> DATE_PART.matcher(section).find()
                        && !DIGIT.matcher(section).find());
        return isDate ? DATE_OR_TIME : NUMBER;
    }

    /** Whether a cell is a date or a time as this class shows them. */
    static boolean isDateOrTime(String cell) {
        return SHOWN_DATE.matcher(cell).matches();
    }

    /** The text of a finite number in this format, in a workbook that counts its days from {@code dayZero}. */
    String show(double value, LocalDate dayZero) {
        return switch (this) {
            case NUMBER -> unambiguous(value);
            case PERCENT ->
                BigDecimal.valueOf(value).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
            case DATE_OR_TIME -> moment(value, dayZero);
        };
    }

    /** The shortest text of a number, padded if its point could be taken to group thousands. */
    private static String unambiguous(double value) {
        BigDecimal shortest = BigDecimal.valueOf(value).stripTrailingZeros();
        String text = Math.abs(shortest.scale()) > 20 ? shortest.toString() : shortest.toPlainString();
        return shortest.scale() == 3 && Math.abs(value) >= 1 ? text + "0" : text;
    }

    /** Anything under a year is a time of day or a duration, since nobody means a date in 1900. */
    private static String moment(double days, LocalDate dayZero) {
        long seconds = Math.round(Math.abs(days) * SECONDS_IN_DAY);
        if (days < 366 || days >= END_OF_CALENDAR) {
            return String.format(
                    Locale.ROOT,
                    "%s%d:%02d:%02d",
                    days < 0 ? "-" : "",
                    seconds / 3600,
                    seconds / 60 % 60,
                    seconds % 60);
        }
        LocalDateTime moment = dayZero.atStartOfDay().plusSeconds(seconds);
        return moment.toLocalDate() + (seconds % SECONDS_IN_DAY == 0 ? "" : " " + moment.toLocalTime());
    }
}
