package dev.kiefer.formats.internal.input;

import java.util.regex.Pattern;

/** What a cell says about its row, by the words with which people and spreadsheets mark totals and means. */
enum SummaryLabel {
    NONE,
    /** A word for a sum, alone. */
    SUM,
    /** A word for a mean, alone. It could also be a grade. */
    MEAN,
    /** The name of another statistic, alone. It could also be a person's name, or the n of "no". */
    STATISTIC,
    /** A word for a sum or a mean among others, as in "Day 1 total". */
    PHRASE;

    private static final int LONGEST = 60;

    private static final String SUMS =
            "(?:grand |sub[- ]?)?tota(?:l|ls|le|li|al|ux|is|les|lt)|sous-total|su(?:m|ms|ma|mme|mma|men)"
                    + "|so(?:m|mme|mma|ma)|(?:gesamt|zwischen|teil)(?:summe|ergebnis)|(?:ins)?gesamt|ergebnis|razem|ogółem|celkem"
                    + "|součet|spolu|összesen|yhteensä|i alt|toplam|jumlah|ukupno|итого?|всего|сумма|разом|σύνολο|σ|∑|المجموع";
    private static final String MEANS = "means?|averages?|avg|mittel(?:wert)?|durchschnitt|moyenne|m[eé]di[ao]|promedio"
            + "|gemiddelde?|medel(?:värde)?|gen?nn?[eo]msnitt?|keskiarvo|średnia|průměr|átlag|ortalama|среднее|ø|⌀";
    private static final String OTHERS =
            "median[ea]?|min(?:imum)?|max(?:imum)?|s\\.?[de]|sem|cv|rsd|std?\\.? ?(?:dev|err)\\w*"
                    + "|std|standard ?(?:deviation|error|abweichung)|stabw|[eé]cart[- ]type|var(?:iance)?|n|count|anzahl|all|overall";

    /** These languages put no spaces between words. */
    private static final String UNSPACED_SUMS = "合計|合计|総計|總計|总计|小計|小计|集計|汇总|합계|총계|소계";

    private static final String UNSPACED_MEANS = "平均[値值]?|평균";

    private static final Pattern SUM_ALONE = alone(SUMS + "|" + UNSPACED_SUMS);
    private static final Pattern MEAN_ALONE = alone(MEANS + "|" + UNSPACED_MEANS);
    private static final Pattern STATISTIC_ALONE = alone(OTHERS);
    private static final Pattern AMONG_OTHERS = Pattern.compile(
            "(?iu)(?<!\\p{L})(?:" + SUMS + "|" + MEANS + ")(?!\\p{L})|" + UNSPACED_SUMS + "|" + UNSPACED_MEANS);

    private static Pattern alone(String words) {
        return Pattern.compile("(?iu)[*(]*(?:" + words + ")[ .:=*)]*");
    }

    static SummaryLabel of(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST) {
            return NONE;
        }
        if (SUM_ALONE.matcher(cell).matches()) {
            return SUM;
        }
        if (MEAN_ALONE.matcher(cell).matches()) {
            return MEAN;
        }
        return STATISTIC_ALONE.matcher(cell).matches()
                ? STATISTIC
                : AMONG_OTHERS.matcher(cell).find() ? PHRASE : NONE;
    }
}
