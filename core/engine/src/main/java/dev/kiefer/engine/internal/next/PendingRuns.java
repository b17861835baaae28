package dev.kiefer.engine.internal.next;

import dev.kiefer.api.Location;
import dev.kiefer.api.Table;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.Arrays;
import java.util.List;

/** The runs of a table that are under way: they have their settings, but no result yet. */
final class PendingRuns {
    private PendingRuns() {}

    /** Their units, with repeats. */
    static List<double[]> of(WorkingStudy study, Table data) {
        if (data.rows() == 0) {
            return List.of();
        }
        int[] responses = study.first().model().responseColumns().stream()
                .mapToInt(data::column)
                .toArray();
        List<Integer> rows = DesignTables.of(study).groups(data).stream()
                .filter(group -> group.stream()
                        .allMatch(row -> Arrays.stream(responses).allMatch(column -> data.isMissing(row, column))))
                .flatMap(List::stream)
                .toList();
        return DesignTables.of(study).units(new SomeRows(data, rows));
    }

    private record SomeRows(Table whole, List<Integer> kept) implements Table {
        @Override
        public List<String> columns() {
            return whole.columns();
        }

        @Override
        public int rows() {
            return kept.size();
        }

        @Override
        public Location location(int row) {
            return whole.location(kept.get(row));
        }

        @Override
        public String text(int row, int column) {
            return whole.text(kept.get(row), column);
        }

        @Override
        public double number(int row, int column) {
            return whole.number(kept.get(row), column);
        }

        @Override
        public String source() {
            return whole.source();
        }
    }
}
