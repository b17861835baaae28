package dev.kiefer.priors;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.Table;
import dev.kiefer.api.prior.Prior;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** A prior on the rows of a table, which has a column for each parameter and perhaps one of weights. */
final class DrawsFile {
    static final int MOST_DRAWS = 100_000;
    static final Option<Node> FILE = Option.of(
            "file",
            "a table with a column named after each parameter, and optionally weight",
            Option.Shape.TEXT,
            (node, given) -> node);

    private DrawsFile() {}

    static Prior read(Options options) {
        Node file = options.get(FILE);
        Table table = options.table(file);
        if (table.rows() == 0) {
            throw file.error(table.source() + " has no draws", "Add a row for each draw under the parameters' names.");
        }
        if (table.rows() > MOST_DRAWS) {
            throw new InputException(
                    InputException.Kind.LIMIT,
                    file.location(),
                    table.source() + " has " + table.rows() + " draws, but the limit on draws in a file is "
                            + MOST_DRAWS,
                    "Thin the sample: a few thousand draws give the same design.");
        }
        List<String> names = options.model().parameters();
        int[] columns = names.stream().mapToInt(table::column).toArray();
        OptionalInt weightColumn =
                table.find(names.stream().anyMatch("weight"::equalsIgnoreCase) ? ".weight" : "weight");
        List<double[]> vectors = new ArrayList<>();
        double[] weights = new double[table.rows()];
        for (int row = 0; row < weights.length; row++) {
            double[] vector = new double[columns.length];
            for (int j = 0; j < columns.length; j++) {
                vector[j] = table.number(row, columns[j]);
            }
            vectors.add(vector);
            weights[row] = weightColumn.isPresent() ? table.number(row, weightColumn.getAsInt()) : 1;
            if (weights[row] < 0) {
                throw table.error(row, weightColumn.getAsInt(), "is negative", "Give weights of zero or more.");
            }
        }
        return ListedPoints.weighted(vectors, weights, file);
    }
}
