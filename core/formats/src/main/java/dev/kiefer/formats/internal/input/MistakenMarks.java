package dev.kiefer.formats.internal.input;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * Notes results that are a thousand times off the rest of their column, because a point was taken for a mark of thousands or the
 * other way round. A factor has a range to be checked against, but a response has only its other values.
 */
final class MistakenMarks {
    /** The suspects must be this many times larger or smaller than all other values, so that no skewed response has any. */
    private static final double GAP = 50;

    private static final Pattern LOST_POINT = Pattern.compile("-?[1-9]\\d{3,5}");
    private static final Pattern GROUPING_POINT = Pattern.compile("-?[1-9]\\d?\\.\\d{3}");

    private final Body body;
    private final int column;

    private MistakenMarks(Body body, int column) {
        this.body = body;
        this.column = column;
    }

    static void note(Body body) {
        Arrays.stream(body.usedColumns())
                .filter(column -> body.vocabulary().isResponse(body.heading(column)))
                .forEach(column -> new MistakenMarks(body, column).note());
    }

    private void note() {
        DoubleSummaryStatistics large = sizes(LOST_POINT, true).summaryStatistics();
        if (large.getCount() > 0
                && sizes(LOST_POINT, false).anyMatch(size -> size != Math.rint(size))
                && sizes(LOST_POINT, false).allMatch(size -> GAP * size < large.getMin())) {
            note(
                    LOST_POINT,
                    "far larger than the others. A spreadsheet may have taken a decimal point for a mark of thousands.");
        }
        DoubleSummaryStatistics small = sizes(GROUPING_POINT, true).summaryStatistics();
        if (small.getCount() > 0
                && sizes(GROUPING_POINT, false).anyMatch(size -> size > GAP * small.getMin())
                && sizes(GROUPING_POINT, false).allMatch(size -> size == Math.rint(size) && size < 1000)) {
            note(
                    GROUPING_POINT,
                    "read with a decimal point, though the others are whole numbers. If the point marks thousands, remove it.");
        }
    }

    private void note(Pattern suspect, String doubt) {
        String name = body.heading(column);
        body.note(
                body.rowsWhere(row -> suspect.matcher(body.cell(row, column)).matches()),
                "has a value of " + name + " that is " + doubt,
                "have values of " + name + " that are " + doubt);
    }

    /** The sizes of the numbers that are written in some form, or of those that are not. */
    private DoubleStream sizes(Pattern form, boolean matching) {
        return body.rowsWhere(row -> form.matcher(body.cell(row, column)).matches() == matching)
                .mapToObj(row -> Tally.Entry.of(body.cell(row, column), true))
                .filter(Tally.Entry::isNumber)
                .mapToDouble(entry -> Math.abs(entry.value()));
    }
}
