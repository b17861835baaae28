package dev.kiefer.formats.internal.input;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The running sums of the columns of some rows, against which a further row is checked. */
final class Tally {
    /** How far a sum of doubles may be from the same sum in a spreadsheet, relative to its size. */
    private static final double ROUNDING = 1e-9;

    private final List<Vocabulary.Role> roles;
    private final Column[] columns;

    private static final class Column {
        int count;
        int nonzero;
        int decimals;
        double sum;

        /** Whether each number so far has been one more than the last. */
        boolean countsUp = true;

        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
    }

    /** A number, with the digits that it was written with after its decimal mark. */
    record Entry(double value, int decimals) {
        static final Entry NONE = new Entry(Double.NaN, 0);

        boolean isNumber() {
            return !Double.isNaN(value);
        }

        /** {@code prefersComma} makes 1,234 a little over one. */
        static Entry of(String cell, boolean prefersComma) {
            if (cell.isEmpty() || Character.isLetter(cell.charAt(0))) {
                return NONE;
            }
            if (Numeral.isPlain(cell)) {
                return of(Double.parseDouble(cell), cell, '.');
            }
            Numeral numeral = Numeral.of(cell);
            boolean byComma = numeral.needsComma() || (prefersComma && numeral.isAmbiguous());
            return byComma ? of(numeral.withComma(), cell, ',') : of(numeral.withPoint(), cell, '.');
        }

        /** A number with an exponent is taken to be exact. */
        private static Entry of(double value, String cell, char mark) {
            int place = cell.lastIndexOf(mark);
            boolean hasExponent = cell.indexOf('e') >= 0 || cell.indexOf('E') >= 0;
            int decimals = hasExponent ? Integer.MAX_VALUE : place < 0 ? 0 : cell.length() - place - 1;
            return Double.isFinite(value) ? new Entry(value, decimals) : NONE;
        }
    }

    /** How a number stands to those above it. */
    enum Relation {
        SUM,
        MEAN,
        /** A mean with more decimals than any number that went into it. */
        FINER_MEAN,
        /** The same as all above it, and not a setting. */
        REPEAT,
        /** Agreement that is usual in a run, as of a centre point with the mean of the settings. */
        NO_SURPRISE,
        MISS
    }

    /**
     * How many of a row's numbers stand in each relation to those above.
     *
     * @param addends the most numbers other than zero that went into one of its sums or means
     * @param poolsTrials whether two responses are summed, one of which has been the same in every row, as trials are
     */
    record Agreement(Map<Relation, Integer> counts, int addends, boolean poolsTrials) {
        int count(Relation relation) {
            return counts.getOrDefault(relation, 0);
        }

        int hits() {
            return count(Relation.SUM) + count(Relation.MEAN) + count(Relation.FINER_MEAN);
        }
    }

    Tally(List<Vocabulary.Role> roles) {
        this.roles = roles;
        this.columns = Stream.generate(Column::new).limit(roles.size()).toArray(Column[]::new);
    }

    /** A row has an entry for each column. */
    void add(Entry[] row) {
        for (int j = 0; j < row.length; j++) {
            Entry entry = row[j];
            if (entry.isNumber()) {
                Column column = columns[j];
                column.countsUp &= column.count == 0 || entry.value == column.most + 1;
                column.count++;
                column.nonzero += entry.value == 0 ? 0 : 1;
                column.decimals = Math.max(column.decimals, entry.decimals);
                column.sum += entry.value;
                column.least = Math.min(column.least, entry.value);
                column.most = Math.max(column.most, entry.value);
            }
        }
    }

    Agreement compare(Entry[] row) {
        Map<Relation, Integer> counts = new EnumMap<>(Relation.class);
        int addends = 0;
        int summedResponses = 0;
        boolean isAnySteady = false;
        for (int j = 0; j < row.length; j++) {
            Entry entry = row[j];
            Column column = columns[j];
            Relation relation = !entry.isNumber() || column.count == 0
                    ? Relation.NO_SURPRISE
                    : relation(entry, column, roles.get(j));
            counts.merge(relation, 1, Integer::sum);
            if (relation == Relation.SUM || relation == Relation.MEAN || relation == Relation.FINER_MEAN) {
                addends = Math.max(addends, column.nonzero);
            }
            if (relation == Relation.SUM && roles.get(j) == Vocabulary.Role.RESPONSE) {
                summedResponses++;
                isAnySteady |= column.least == column.most;
            }
        }
        return new Agreement(counts, addends, summedResponses > 1 && isAnySteady);
    }

    private static Relation relation(Entry entry, Column column, Vocabulary.Role role) {
        if (column.countsUp && entry.value == column.most + 1) {
            // Run 3 is no sum of runs 1 and 2.
            return Relation.MISS;
        }
        boolean isSum = agrees(entry, column.sum, column);
        if (isSum && (entry.value > Math.max(0, column.most) || entry.value < Math.min(0, column.least))) {
            return Relation.SUM;
        }
        if (role == Vocabulary.Role.FACTOR || !agrees(entry, column.sum / column.count, column)) {
            return isSum || agrees(entry, column.sum / column.count, column) ? Relation.NO_SURPRISE : Relation.MISS;
        }
        if (column.least == column.most) {
            return isSum ? Relation.NO_SURPRISE : Relation.REPEAT;
        }
        return entry.decimals > column.decimals ? Relation.FINER_MEAN : Relation.MEAN;
    }

    /** A number with decimals may have been rounded to them, as may all that went into it. */
    private static boolean agrees(Entry entry, double exact, Column column) {
        int decimals = Math.max(entry.decimals, column.decimals);
        double rounded = decimals == 0 ? 0 : 0.5 * Math.pow(10, -decimals);
        return Math.abs(entry.value - exact) <= rounded + ROUNDING * Math.abs(exact);
    }
}
