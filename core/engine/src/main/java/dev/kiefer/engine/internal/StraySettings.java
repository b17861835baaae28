package dev.kiefer.engine.internal;

import dev.kiefer.api.Location;
import dev.kiefer.api.Table;
import dev.kiefer.api.region.Factor;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;

/**
 * Warns of settings so far outside their factor's range that they are more likely a slip than a run. A run a little outside is
 * common, since a range is often narrowed after a first experiment.
 */
public final class StraySettings {
    /** A setting is far outside when it is beyond an end by this share of the range's width. */
    private static final double FAR = 0.5;

    /** On a positive range that spans powers of ten, so is one that is this many times smaller than the lower end. */
    private static final double FAR_RATIO = 10;

    /** The numbers under which a spreadsheet stores the dates of the years 2000 to 2099. */
    private static final int FIRST_DATE = 36_526;

    private static final int LAST_DATE = 73_050;

    private static final Set<Double> CODES_FOR_MISSING = Set.of(-9.0, -99.0, -999.0, -9999.0, 99.0, 999.0, 9999.0);

    private final Factor factor;
    private final Table table;
    private final int column;
    private final int[] rows;
    private final int[] strays;

    private StraySettings(Factor factor, Table table, int[] rows) {
        this.factor = factor;
        this.table = table;
        this.column = table.column(factor.name());
        this.rows = rows;
        this.strays = Arrays.stream(rows).filter(row -> isFar(value(row))).toArray();
    }

    /** A warning for each factor that is far outside its range in some of the rows. */
    public static List<String> warnings(List<Factor> factors, Table table, int[] rows) {
        return factors.stream()
                .filter(factor -> !factor.isCategorical() && rows.length > 0)
                .flatMap(factor -> new StraySettings(factor, table, rows).warning().stream())
                .toList();
    }

    private double value(int row) {
        return table.number(row, column);
    }

    private boolean isFar(double value) {
        double end = Math.max(factor.lower(), Math.min(factor.upper(), value));
        double width = factor.upper() - factor.lower();
        double scale = width > 0 && Double.isFinite(width) ? width : Math.abs(end);
        return Math.abs(value - end) > FAR * scale || (value > 0 && FAR_RATIO * value < factor.lower());
    }

    private Optional<String> warning() {
        if (strays.length == 0) {
            return Optional.empty();
        }
        Location first = table.location(strays[0]);
        int others = strays.length - 1;
        return Optional.of("In " + first.source() + ", " + factor.name() + " is far outside the region: it is "
                + factor.describe(value(strays[0])) + " in row " + first.line()
                + (others == 0 ? "" : " and far out in " + others + (others == 1 ? " more row" : " more rows"))
                + ", where its range is " + factor.describe(factor.lower()) + " to " + factor.describe(factor.upper())
                + ". The table was taken as it stands. " + cause());
    }

    private String cause() {
        double first = value(strays[0]);
        if (all(strays, value -> value == first) && CODES_FOR_MISSING.contains(first)) {
            return "If " + factor.describe(first) + " stands for a missing value, remove the row.";
        }
        if (all(strays, value -> isWhole(value) && Math.abs(value) >= 1000 && isInside(value / 1000))) {
            return mayBe(first / 1000)
                    + "a spreadsheet that writes decimal commas takes a point for a mark of thousands. Or the unit may differ.";
        }
        if (all(strays, value -> isWhole(value) && value >= FIRST_DATE && value <= LAST_DATE)) {
            return "A spreadsheet may have turned a number such as 1.5 into a date, which it stores like this.";
        }
        if (all(rows, value -> Math.abs(value) <= 2) && !all(rows, value -> value >= 0) && factor.lower() >= 0) {
            return "If the table is coded from -1 to 1, give the settings in the problem's units.";
        }
        if (all(strays, value -> Math.abs(value) >= 1 && Math.abs(value) < 1000 && isInside(value * 1000))) {
            return mayBe(first * 1000)
                    + "a mark of thousands may have been read as a decimal mark. Or the unit may differ.";
        }
        if (factor.upper() <= 1 && all(rows, value -> isInside(value / 100))) {
            return mayBe(first / 100) + "the table may hold percentages, where the problem has shares.";
        }
        return "Check its unit and decimal mark, and that the columns are under the right headings.";
    }

    private String mayBe(double meant) {
        return "Perhaps " + factor.describe(meant) + " was meant: ";
    }

    private boolean all(int[] some, DoublePredicate test) {
        return Arrays.stream(some).mapToDouble(this::value).allMatch(test);
    }

    private boolean isInside(double value) {
        return value >= factor.lower() && value <= factor.upper();
    }

    private static boolean isWhole(double value) {
        return value == Math.rint(value);
    }
}
