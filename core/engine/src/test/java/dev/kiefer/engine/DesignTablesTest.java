package dev.kiefer.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiefer.api.Table;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.UnitShape;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DesignTablesTest {
    private static final List<Factor> FACTORS =
            List.of(Factor.levels("dose", 0, 0.3, 1), Factor.categories("strain", List.of("wild type", "01", "NA")));
    private static final DesignTables RUNS = DesignTables.of(FACTORS, UnitShape.RUN, List.of("dead", "total"));

    private static DesignTables blocks(boolean ordered, List<Integer> shared) {
        UnitShape block = UnitShape.group("block", 2).sharing(shared);
        return DesignTables.of(FACTORS, ordered ? block.inOrder() : block, List.of("y"));
    }

    private static MemoryTable table(double... doses) {
        return MemoryTable.named("runs")
                .with("dose", doses)
                .with("strain", Collections.nCopies(doses.length, "01").toArray(String[]::new));
    }

    private static List<String> column(Table table, String name) {
        return IntStream.range(0, table.rows())
                .mapToObj(row -> table.text(row, table.column(name)))
                .toList();
    }

    @Test
    void readsCellsAsSpreadsheetsLeaveThem() {
        Table table = MemoryTable.named("runs")
                .with("STRAIN", " Wild  Type", "1", "NA")
                .with("notes", "", "", "late")
                .with("Dose", 0.1 + 0.2, 0.5, 7);
        assertThat(RUNS.points(table))
                .containsExactly(new double[] {0.3, 0}, new double[] {0.5, 1}, new double[] {7, 2});
    }

    @Test
    void mergesEqualRowsAndPrefersCountsToWeights() {
        assertThat(RUNS.design(table(1, 0, 1)).counts()).containsExactly(2, 1);
        assertThat(RUNS.design(table(1, 0, 1).with("weight", 1, 2, 5)).weights())
                .containsExactly(0.75, 0.25);
        assertThat(RUNS.design(table(1, 0, 0.3).with("weight", 1, 1, 1).with("count", 3, 0, 2))
                        .counts())
                .containsExactly(3, 2);
        assertThat(RUNS.units(table(1, 0).with("count", 3, 1))).hasSize(4);
        assertThat(RUNS.units(table())).isEmpty();
    }

    @Test
    void refusesWhatItCannotReadWithItsRowAndColumn() {
        assertThatThrownBy(() ->
                        RUNS.design(MemoryTable.named("runs").with("dose", 1).with("strain", "wilde type")))
                .hasMessageContainingAll("runs:1", "column strain", "Did you mean 'wild type'");
        assertThatThrownBy(() -> RUNS.design(table(1, Double.NaN)))
                .hasMessageContainingAll("row 2", "no value for the factor dose");
        assertThatThrownBy(() -> RUNS.design(table(1, 0).with("count", 1, 1.5)))
                .hasMessageContainingAll("'1.5' in row 2", "whole number");
        assertThatThrownBy(() -> RUNS.design(table(1).with("weight", -1))).hasMessageContaining("is negative");
        assertThatThrownBy(() -> RUNS.design(table(1).with("count", 1e12))).hasMessageContaining("limit");
        assertThatThrownBy(() -> RUNS.design(table())).hasMessageContaining("no runs");
        assertThatThrownBy(() -> RUNS.units(table(1).with("weight", 1))).hasMessageContaining("count column");
        assertThatThrownBy(() -> blocks(false, List.of()).design(table(1, 0)))
                .hasMessageContaining("no column 'block'");
        assertThatThrownBy(() -> blocks(false, List.of()).design(table(1, 0, 1).with("block", 1, 1, 2)))
                .hasMessageContainingAll("runs:3", "has 1 rows");
        assertThatThrownBy(() -> blocks(false, List.of(0)).design(table(1, 0).with("block", 1, 1)))
                .hasMessageContaining("Keep dose the same");
    }

    @Test
    void ownColumnsTakeADotWhenTheUserHasTheirName() {
        DesignTables tables = DesignTables.of(
                List.of(Factor.range("weight", 0, 9), Factor.range("run", 0, 9)), UnitShape.RUN, List.of("count"));
        Design design = Design.exact(List.of(new double[] {2, 3}), new int[] {4});
        assertThat(tables.sheet(design, 1).columns()).containsExactly(".run", "weight", "run", "count");
        assertThat(tables.design(tables.sheet(design, 1)).counts()).containsExactly(4);
        assertThat(tables.sheet(Design.uniform(design.units()), 1).columns())
                .containsExactly("weight", "run", ".weight");
        assertThat(tables.design(MemoryTable.named("t")
                                .with("Weight", 2, 5)
                                .with("run", 1, 1)
                                .with("Count", 7, 9))
                        .counts())
                .containsExactly(1, 1);
    }

    @Test
    void sheetIsShuffledByTheSeedAndReadsBack() {
        Design design = Design.exact(List.of(new double[] {0, 0}, new double[] {1.0 / 3, 2}), new int[] {12, 8});
        RunSheet sheet = RUNS.sheet(design, 5);
        assertThat(sheet.columns()).containsExactly("run", "dose", "strain", "dead", "total");
        assertThat(column(sheet, "run")).startsWith("1", "2").endsWith("20");
        assertThat(column(sheet, "dose"))
                .isEqualTo(column(RUNS.sheet(design, 5), "dose"))
                .isNotEqualTo(column(RUNS.sheet(design, 6), "dose"));
        assertThat(RUNS.units(sheet))
                .containsExactlyInAnyOrderElementsOf(RUNS.units(RUNS.sheet(design, 6)))
                .contains(design.unit(1));
        assertThat(column(RUNS.sheet(design, 5, table(1, 0).with("run", 30, 4)), "run"))
                .startsWith("31");
    }

    @Test
    void blocksAreShuffledWithinUnlessTheirOrderMatters() {
        Design design = Design.exact(List.of(new double[] {1, 0, 0, 1}), new int[] {20});
        DesignTables ordered = blocks(true, List.of());
        RunSheet shuffled = blocks(false, List.of()).sheet(design, 1);
        assertThat(column(shuffled, "block")).startsWith("1", "1", "2", "2");
        assertThat(blocks(false, List.of()).design(shuffled).counts()).containsExactly(20);
        assertThat(ordered.design(shuffled).size()).isEqualTo(2);
        assertThat(ordered.design(ordered.sheet(design, 1)).units()).containsExactly(design.unit(0));
        assertThat(column(ordered.sheet(design, 1, shuffled), "block")).startsWith("21");
    }
}
