package dev.kiefer.engine;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Table;
import dev.kiefer.api.fit.Cells;
import dev.kiefer.api.region.UnitShape;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What a table of choice sets says besides their settings: who saw each row, and which rows are opt-outs. */
record SetRows(Table table, DesignTables tables, UnitShape shape) {

    /** What survey programs call the respondent, in lower case and without punctuation. The likeliest come first. */
    private static final List<String> RESPONDENT = List.of(
            "respondent",
            "respondentid",
            "respid",
            "resp",
            "participant",
            "participantid",
            "subject",
            "subjectid",
            "person",
            "personid",
            "id");

    /** Whether set numbers come again, for other respondents or versions. */
    boolean areRepeated() {
        return repeats(row -> "");
    }

    /**
     * For each row, the text that tells apart sets with the same number: its version, and if that is not enough its respondent. Neither
     * is looked at unless it is needed, since a column such as id may mean something else.
     */
    IntFunction<String> owners() {
        if (!areRepeated()) {
            return row -> "";
        }
        IntFunction<String> versions = labels(tables.find(table, "version"));
        IntFunction<String> respondents = labels(repeats(versions) ? respondent() : OptionalInt.empty());
        return row -> versions.apply(row) + respondents.apply(row);
    }

    private boolean repeats(IntFunction<String> owners) {
        int column = tables.find(table, shape.name()).orElseThrow();
        int most = shape.size() + (shape.hasOptOut() ? 1 : 0);
        Map<String, Integer> rows = new HashMap<>();
        return IntStream.range(0, table.rows())
                .anyMatch(row -> rows.merge(owners.apply(row) + table.text(row, column), 1, Integer::sum) > most);
    }

    private OptionalInt respondent() {
        return RESPONDENT.stream()
                .flatMapToInt(name -> IntStream.range(0, table.columns().size()).filter(column -> {
                    String heading = table.columns().get(column);
                    return heading.toLowerCase(Locale.ROOT)
                                    .replaceAll("[^a-z]", "")
                                    .equals(name)
                            && tables.find(table, heading).orElse(-1) == column;
                }))
                .findFirst();
    }

    /** A blank cell has the label of the row above, as when a spreadsheet names a respondent just once. */
    private IntFunction<String> labels(OptionalInt column) {
        if (column.isEmpty()) {
            return row -> "";
        }
        String[] labels = new String[table.rows()];
        for (int row = 0; row < labels.length; row++) {
            labels[row] = row > 0 && table.isMissing(row, column.getAsInt())
                    ? labels[row - 1]
                    : table.text(row, column.getAsInt()) + "\n";
        }
        return row -> labels[row];
    }

    /** The rows that the column opt-out marks, and those that are blank in all the factors' columns. */
    IntPredicate optOuts(int[] factorColumns) {
        OptionalInt marks = shape.hasOptOut() ? tables.find(table, "opt-out") : OptionalInt.empty();
        return row -> {
            boolean isBlank = Arrays.stream(factorColumns).allMatch(column -> table.isMissing(row, column));
            if (isBlank && !shape.hasOptOut()) {
                throw new InputException(
                        InputException.Kind.INVALID,
                        table.location(row),
                        "this row of a " + shape.name() + " has no settings",
                        "Fill them in. If it is for choosing none of the alternatives, add opt-out: true to the model.");
            }
            return isBlank
                    || (marks.isPresent()
                            && !table.isMissing(row, marks.getAsInt())
                            && Cells.binary(table, row, marks.getAsInt()));
        };
    }
}
