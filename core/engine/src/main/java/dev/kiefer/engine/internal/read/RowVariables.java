package dev.kiefer.engine.internal.read;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.expression.Scope;
import dev.kiefer.api.expression.Totals;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Field;
import dev.kiefer.engine.internal.region.Regions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a rule may know of a row of the run sheet: the factors, and after them the columns of the candidates that it names.
 *
 * @param headings those of all the columns that it could have named
 */
record RowVariables(Context context, List<CandidateTable.Column> columns, List<String> headings) {
    /** A rule has a row for each combination, and the work grows with the cube of their number. */
    private static final int MOST_COMBINATIONS = 2000;

    static RowVariables named(List<String> names, Context context, Supplier<Optional<CandidateTable>> candidates) {
        List<String> unknown = names.stream()
                .distinct()
                .filter(name -> !context.region().names().contains(name)
                        && !context.constants().values().containsKey(name))
                .toList();
        Optional<CandidateTable> table = unknown.isEmpty() ? Optional.empty() : candidates.get();
        return new RowVariables(
                context,
                table.map(found -> unknown.stream()
                                .filter(found::hasOtherColumn)
                                .map(found::column)
                                .toList())
                        .orElse(List.of()),
                table.map(CandidateTable::otherColumns).orElse(List.of()));
    }

    /** Reads a rule in each of some strata. A column that has one value within each is a number there, so it can be a bound. */
    List<TotalsRule.Part> parse(Node text, List<Stratum> strata) {
        List<Factor> factors = new ArrayList<>(factors());
        Map<String, Map<double[], Double>> settled = new LinkedHashMap<>();
        for (CandidateTable.Column column : columns) {
            String name = column.factor().name();
            valuesIn(strata.get(0), column).ifPresent(values -> {
                settled.put(name, values);
                // It keeps its place among the variables, under a name that no rule can spell.
                factors.set(factors.indexOf(column.factor()), Factor.levels("`" + name, 0));
            });
        }
        List<Totals> common = settled.isEmpty()
                ? parse(text, Scope.of(factors, context.constants().values()))
                : List.of();
        return strata.stream()
                .map(stratum -> {
                    Map<String, Double> constants =
                            new LinkedHashMap<>(context.constants().values());
                    settled.forEach(
                            (name, values) -> constants.put(name, values.getOrDefault(stratum.values(), Double.NaN)));
                    return new TotalsRule.Part(
                            stratum, settled.isEmpty() ? common : parse(text, Scope.of(factors, constants)));
                })
                .toList();
    }

    /** A numeric column's value in each stratum that is cut like this one, unless it varies within some. */
    private Optional<Map<double[], Double>> valuesIn(Stratum like, CandidateTable.Column column) {
        Map<double[], Double> values = new TreeMap<>(Arrays::compare);
        boolean isSettled = !column.factor().isCategorical()
                && !like.chosen().isEmpty()
                && context.region().candidates().orElseThrow().stream().allMatch(point -> {
                    double[] row = extended(point);
                    Double value = column.values().getOrDefault(point, Double.NaN);
                    return value.equals(values.computeIfAbsent(
                            like.chosen().stream().mapToDouble(j -> row[j]).toArray(), key -> value));
                });
        return isSettled ? Optional.of(values) : Optional.empty();
    }

    /** A name that is unknown may be a slip for any column. */
    private List<Totals> parse(Node text, Scope scope) {
        try {
            return Totals.parse(text, scope);
        } catch (InputException refusal) {
            if (headings.isEmpty() || !refusal.reason().startsWith("unknown factor")) {
                throw refusal;
            }
            throw new InputException(
                    refusal.kind(),
                    refusal.location(),
                    refusal.reason(),
                    refusal.remedy() + " A rule may also use the candidates' columns " + String.join(", ", headings)
                            + ".");
        }
    }

    List<Factor> factors() {
        return Stream.concat(
                        context.region().factors().stream(), columns.stream().map(CandidateTable.Column::factor))
                .toList();
    }

    /** A field of these variables as one of the factors alone. It is NaN at a point that needs a column and is no candidate. */
    Field ofRuns(Field field) {
        if (columns.isEmpty()) {
            return field;
        }
        return (runs, out) -> {
            double[][] rows = IntStream.range(0, runs.size())
                    .mapToObj(lane -> extended(runs.row(lane)))
                    .toArray(double[][]::new);
            field.fill(Batch.of(rows), out);
            for (int lane = 0; lane < rows.length; lane++) {
                out[lane] = Double.isNaN(rows[lane][runs.width()]) ? Double.NaN : out[lane];
            }
        };
    }

    private double[] extended(double[] point) {
        double[] row = Arrays.copyOf(point, point.length + columns.size());
        for (int k = 0; k < columns.size(); k++) {
            row[point.length + k] = columns.get(k).values().getOrDefault(point, Double.NaN);
        }
        return row;
    }

    /** The combinations of the levels of some variables that the region allows. A key that lists none has one, of all the rows. */
    List<Stratum> strata(Node written, String key) {
        List<Factor> factors = factors();
        List<Integer> chosen = Combinations.factorsIn(written, key, factors);
        Optional<List<double[]>> listed = context.region().candidates();
        double all =
                chosen.stream().mapToDouble(j -> factors.get(j).levelCount()).reduce(1, (a, b) -> a * b);
        Stream<double[]> points = listed.isPresent()
                ? listed.get().stream().map(this::extended)
                : Combinations.of(new double[factors.size()], factors, all > MOST_COMBINATIONS ? List.of() : chosen)
                        .stream()
                        .filter(point -> Regions.meets(context.region(), chosen, point));
        Set<double[]> levels = new TreeSet<>(Arrays::compare);
        points.forEach(
                point -> levels.add(chosen.stream().mapToDouble(j -> point[j]).toArray()));
        requireFew(listed.isPresent() ? levels.size() : all, written, key);
        return levels.stream()
                .map(values -> new Stratum(factors, chosen, values))
                .toList();
    }

    static void requireFew(double combinations, Node written, String key) {
        if (combinations > MOST_COMBINATIONS) {
            throw new InputException(
                    InputException.Kind.LIMIT,
                    written.location(),
                    key + " covers more than the limit of " + MOST_COMBINATIONS + " combinations of levels",
                    "Use fewer factors, levels or rows.");
        }
    }
}
