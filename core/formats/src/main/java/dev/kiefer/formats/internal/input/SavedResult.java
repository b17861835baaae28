package dev.kiefer.formats.internal.input;

import dev.kiefer.api.Node;
import dev.kiefer.api.Table;
import dev.kiefer.formats.ResultFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Reads the design in a result that was saved as JSON, as the table that it would be in a spreadsheet. */
public final class SavedResult {
    private SavedResult() {}

    static Table table(FileContent file) {
        Node root = YamlReader.readAsWritten(file);
        root.find("format")
                .filter(format -> !format.text().equals(Integer.toString(ResultFile.FORMAT)))
                .ifPresent(format -> {
                    throw format.error(
                            "the result has format " + format.text() + ", and this release reads format "
                                    + ResultFile.FORMAT,
                            "Open it with the release of Kiefer that wrote it, or a later one.");
                });
        List<Node> units = nonEmpty(root, "design");
        Node first = units.get(0);
        List<String> factors =
                List.copyOf(nonEmpty(first, "points").get(0).entries().keySet());
        String amount = first.find("count").isPresent() ? "count" : "weight";
        List<String> header =
                new ArrayList<>(factors.stream().map(FormulaGuard::add).toList());
        header.add("." + amount);
        header.addAll(List.of(".block", ".set"));
        Grid grid = new Grid(file);
        grid.add(first.location().line(), header);
        for (int index = 0; index < units.size(); index++) {
            Node unit = units.get(index);
            for (Node point : nonEmpty(unit, "points")) {
                point.allowOnly(factors);
                List<String> cells = new ArrayList<>();
                factors.forEach(factor ->
                        cells.add(FormulaGuard.add(required(point, factor).text())));
                cells.add(required(unit, amount).text());
                cells.addAll(Collections.nCopies(2, Integer.toString(index + 1)));
                grid.add(point.location().line(), cells);
            }
        }
        return new GridTable(new Body(grid, 0, Vocabulary.NONE));
    }

    private static List<Node> nonEmpty(Node parent, String key) {
        Node list = required(parent, key);
        if (list.items().isEmpty()) {
            throw list.error("'" + key + "' is empty", "Use a result that 'kiefer design --json' wrote.");
        }
        return list.items();
    }

    private static Node required(Node parent, String key) {
        return parent.find(key)
                .orElseThrow(() -> parent.error(
                        "the saved design has no '" + key + "'", "Use a result that 'kiefer design --json' wrote."));
    }
}
