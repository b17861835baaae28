package dev.kiefer.formats.internal.input;

import dev.kiefer.formats.internal.input.Tally.Entry;
import dev.kiefer.formats.internal.input.Tally.Relation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the rows that are totals, subtotals or means of others. A label can show one, and so can its arithmetic. The less a row
 * differs in form from a run, the more of its numbers must add up.
 */
final class SummaryRows {
    /** Two runs add up to a third too often, as doses of 1, 2 and 3 do. */
    private static final int FEWEST_UNMARKED_ADDENDS = 3;

    /** In the middle of a table that has no subtotals, so do three or four, as times of 10, 20, 30 and 60 do. */
    private static final int FEWEST_UNEXPECTED_ADDENDS = 5;

    /** Labels repeat, so the meanings of so many are kept. */
    private static final int MOST_REMEMBERED = 10_000;

    private final Body body;
    private final int width;
    private final boolean prefersComma;
    private final Map<String, SummaryLabel> meanings = new HashMap<>();

    /** How many cells of each column hold a number, a label, and other text. */
    private final int[] numbers;

    private final int[] labels;
    private final int[] texts;

    /** The row of each column from which on it has only labels. */
    private final int[] foot;

    SummaryRows(Body body) {
        this.body = body;
        width = body.headings().size();
        prefersComma = !body.hasDecimalPoints();
        numbers = new int[width];
        labels = new int[width];
        texts = new int[width];
        foot = new int[width];
        for (int row = 0; row < body.rows(); row++) {
            for (int column = 0; column < width; column++) {
                String cell = body.cell(row, column);
                if (label(row, column) != SummaryLabel.NONE) {
                    labels[column]++;
                    continue;
                }
                foot[column] = row + 1;
                if (!GridTable.isMissing(cell)) {
                    (isNumber(cell) ? numbers : texts)[column]++;
                }
            }
        }
    }

    private boolean isNumber(String cell) {
        return Numeral.isPlain(cell) || entry(cell).isNumber();
    }

    /** Takes them out of the body, with a note. */
    void remove() {
        BitSet found = find(true);
        // Where there are subtotals, the last group has one too.
        if (!found.isEmpty() && !found.get(body.rows() - 1)) {
            found = find(false);
        }
        body.note(
                found.stream(),
                "looks like a total or mean of other rows, and was left out. If it is a run, move it to the top and take away any such label.",
                "look like totals or means of other rows, and were left out. If one is a run, move it to the top and take away any such label.");
        body.remove(found::get);
    }

    private BitSet find(boolean expectsSubtotals) {
        List<Vocabulary.Role> roles =
                body.headings().stream().map(body.vocabulary()::role).toList();
        BitSet found = new BitSet();
        Tally all = new Tally(roles);
        Tally group = new Tally(roles);
        for (int row = 0; row < body.rows(); row++) {
            Entry[] entries = entries(row);
            boolean isExpected = expectsSubtotals || row == body.rows() - 1;
            if (isLabelled(row, entries, found)
                    || addsUp(row, entries, all, isExpected)
                    || (!found.isEmpty() && addsUp(row, entries, group, isExpected))) {
                found.set(row);
                group = new Tally(roles);
            } else {
                all.add(entries);
                group.add(entries);
            }
        }
        return found;
    }

    /** Whether a label before the row's numbers is proof enough, because nothing else explains it. */
    private boolean isLabelled(int row, Entry[] entries, BitSet found) {
        for (int column = 0; column < width && !entries[column].isNumber(); column++) {
            SummaryLabel label = label(row, column);
            if (label == SummaryLabel.NONE) {
                continue;
            }
            boolean isAmongNumbers = numbers[column] > texts[column];
            boolean isOnlySum = label == SummaryLabel.SUM && labels[column] == 1;
            boolean standsAlone =
                    texts[column] == 0 && label != SummaryLabel.PHRASE && 2 * labels[column] <= body.rows();
            // In a column with a heading, Max may be an operator and "average" a grade, unless they end the table.
            boolean isPlain = label == SummaryLabel.SUM || body.heading(column).isEmpty();
            if (isAmongNumbers
                    || isOnlySum
                    || (standsAlone && isPlain)
                    || (row >= foot[column] && row > 0 && (standsAlone || found.get(row - 1)))) {
                return true;
            }
        }
        return false;
    }

    private boolean addsUp(int row, Entry[] entries, Tally above, boolean isExpected) {
        Tally.Agreement agreement = above.compare(entries);
        int hits = agreement.hits();
        if (hits == 0) {
            return false;
        }
        if (hits > agreement.count(Relation.MISS)
                && hasRareLabel(row, entries, hits > 1 && agreement.count(Relation.MISS) == 0)) {
            return true;
        }
        return startsOddly(row, entries) ? suffices(agreement) : sufficesAlone(agreement, row, isExpected);
    }

    /** For a row that differs in form from a run. Beside several sums, a column of rates may be neither a sum nor a mean. */
    private static boolean suffices(Tally.Agreement agreement) {
        boolean isLongSum = agreement.count(Relation.SUM) > 0 && agreement.addends() >= FEWEST_UNMARKED_ADDENDS;
        return agreement.count(Relation.SUM) >= 2 + agreement.count(Relation.MISS)
                || (agreement.count(Relation.MISS) == 0
                        && (isLongSum || agreement.count(Relation.FINER_MEAN) > 0 || agreement.hits() > 1));
    }

    /** For a row that has nothing but its arithmetic to give it away. */
    private boolean sufficesAlone(Tally.Agreement agreement, int row, boolean isExpected) {
        int fewest = isExpected ? FEWEST_UNMARKED_ADDENDS : FEWEST_UNEXPECTED_ADDENDS;
        if (agreement.count(Relation.SUM) >= 2 + agreement.count(Relation.MISS) + agreement.count(Relation.REPEAT)) {
            return agreement.addends() >= fewest || agreement.poolsTrials();
        }
        return row == body.rows() - 1
                && agreement.addends() >= fewest
                && agreement.count(Relation.MISS) == 0
                && agreement.count(Relation.FINER_MEAN) > 0;
    }

    /** Whether the row has a word for a sum or a mean. After a number it may be a remark, so it must stand alone. */
    private boolean hasRareLabel(int row, Entry[] entries, boolean fitsFully) {
        boolean mayBeRemark = false;
        for (int column = 0; column < body.width(row); column++) {
            mayBeRemark |= column < width && entries[column].isNumber();
            SummaryLabel label = label(row, column);
            boolean isRare = column >= width || 2 * labels[column] <= body.rows() + 1;
            boolean isHeading = label == SummaryLabel.SUM || (label == SummaryLabel.MEAN && fitsFully);
            boolean isWord = label != SummaryLabel.NONE && label != SummaryLabel.STATISTIC;
            if (isRare && (mayBeRemark ? isHeading : isWord)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a cell before the row's numbers is unlike nearly all in its column: text among numbers, or a gap. */
    private boolean startsOddly(int row, Entry[] entries) {
        for (int column = 0; column < width && !entries[column].isNumber(); column++) {
            int unlike = body.cell(row, column).isEmpty()
                    ? numbers[column] + texts[column]
                    : body.heading(column).isEmpty() ? body.rows() - texts[column] : numbers[column];
            if (2 * unlike > body.rows()) {
                return true;
            }
        }
        return false;
    }

    private SummaryLabel label(int row, int column) {
        String cell = body.cell(row, column);
        if (cell.chars().allMatch(letter -> letter <= '9')) {
            return SummaryLabel.NONE;
        }
        if (meanings.size() > MOST_REMEMBERED) {
            meanings.clear();
        }
        SummaryLabel label = meanings.computeIfAbsent(cell, SummaryLabel::of);
        boolean isValue = label != SummaryLabel.NONE
                && body.vocabulary().uses(body.heading(column))
                && body.vocabulary().isValue(cell);
        return isValue ? SummaryLabel.NONE : label;
    }

    private Entry[] entries(int row) {
        Entry[] entries = new Entry[width];
        Arrays.setAll(entries, column -> entry(body.cell(row, column)));
        return entries;
    }

    private Entry entry(String cell) {
        return Entry.of(cell, prefersComma);
    }
}
