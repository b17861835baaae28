package dev.kiefer.formats.internal.input;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * R's {@code write.table} starts each row with a name, and gives that column no heading, so every heading stands one cell too
 * far left. A last column without a heading looks just the same, and the cells must decide which it is.
 */
final class RowNames {
    private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");

    private final Body body;
    private final int headings;

    RowNames(Body body) {
        this.body = body;
        this.headings = body.headings().size();
    }

    /** Whether the header is as R writes it: one cell shorter than every row. */
    boolean isHeaderShort() {
        return body.headerWidth() == headings
                && isLastColumnUnnamed()
                && body.rowsWhere(row -> body.width(row) != headings + 1)
                        .findAny()
                        .isEmpty();
    }

    private boolean isLastColumnUnnamed() {
        return body.rowsWhere(row -> !body.cell(row, headings).isEmpty())
                        .findAny()
                        .isPresent()
                && body.rowsWhere(row -> !body.cell(row, headings + 1).isEmpty())
                        .findAny()
                        .isEmpty();
    }

    /**
     * Follows R's rule for a short header, unless the cells speak against it.
     *
     * @param quoted whether the first row starts with a quoted cell, as it does by default in R
     */
    void settleShortHeader(boolean quoted) {
        long asTheyStand = misfits(0);
        long shifted = misfits(1);
        boolean endsWithNumbers = sample().anyMatch(row -> Numeral.isNumber(body.cell(row, headings)));
        if (asTheyStand < shifted && !endsWithNumbers) {
            return;
        }
        if (areNames()) {
            if (asTheyStand <= shifted && !quoted && !areCounted()) {
                body.note("every row has one more cell than the header, so its first was taken for a row name, as"
                        + " R writes them. If it is the last column that has no heading, give it one.");
            }
            body.skipRowNames();
        } else if (areWhole()) {
            throw body.malformed(
                    0,
                    "every row has " + (headings + 1) + " cells, but the header has " + headings,
                    "Give every column a name. From R, write the table with row.names = FALSE.");
        }
    }

    /** A spreadsheet fills a short header up, and people leave a last column unnamed, so here R's rule is not presumed. */
    void settleFullHeader() {
        if (!isLastColumnUnnamed() || !areNames()) {
            return;
        }
        long asTheyStand = misfits(0);
        long shifted = misfits(1);
        if (shifted == 0 && 2 * asTheyStand > sample().count()) {
            body.skipRowNames();
        } else if (shifted == 0
                && areWhole()
                && sample().noneMatch(row -> body.cell(row, headings).isEmpty())
                && (body.vocabulary().uses(body.heading(0))
                        || sample().allMatch(row -> body.cell(row, 0).equals(body.cell(row, 1))))) {
            body.note("the last column has no heading, and was not read. If the first holds R's row names, move the"
                    + " headings one cell to the right; if not, give the last column a name.");
        }
    }

    private IntStream sample() {
        return IntStream.range(0, Math.min(body.rows(), Body.SAMPLE));
    }

    /** The cells that could be no setting or result, if the headings were moved so far to the right. */
    private long misfits(int shift) {
        return Arrays.stream(body.usedColumns())
                .mapToLong(column -> sample().mapToObj(row -> body.cell(row, column + shift))
                        .filter(cell -> !body.vocabulary().isValue(cell))
                        .filter(cell ->
                                !(GridTable.isMissing(cell) && body.vocabulary().isResponse(body.heading(column))))
                        .count())
                .sum();
    }

    /** Row names differ from each other, and are words or whole numbers. */
    private boolean areNames() {
        return sample().mapToObj(row -> body.cell(row, 0)).allMatch(new HashSet<>(Set.of(""))::add)
                && (areWhole() || sample().anyMatch(row -> !Numeral.isNumber(body.cell(row, 0))));
    }

    /** R names a second copy of row 3 "3.1", so that counts too, beside its original. */
    private boolean areWhole() {
        Set<String> seen = new HashSet<>();
        return sample().mapToObj(row -> body.cell(row, 0)).allMatch(name -> {
            if (WHOLE.matcher(name).matches()) {
                seen.add(name);
                return true;
            }
            return name.matches("\\d+\\.\\d+")
                    && seen.contains(name.substring(0, name.indexOf('.')))
                    && (name.endsWith(".1") || seen.contains(name.replaceFirst("\\..*", ".1")))
                    && seen.add(name);
        });
    }

    /** Whether the names are 1, 2, 3 and so on, and are not the table's own run numbers. */
    private boolean areCounted() {
        return sample().allMatch(row -> body.cell(row, 0).equals(Integer.toString(row + 1))
                && (!body.heading(0).equalsIgnoreCase("run")
                        || body.cell(row, 1).equals(body.cell(row, 0))));
    }
}
