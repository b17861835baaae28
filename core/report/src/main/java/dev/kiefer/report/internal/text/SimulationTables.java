package dev.kiefer.report.internal.text;

import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.SimulationResult.Term;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The tables of a simulation: its targets, its parameters and its whole terms, under each model. */
final class SimulationTables {
    private SimulationTables() {}

    static List<TextTable> of(SimulationResult result) {
        return Stream.of(numbers(result, true), numbers(result, false), tests(result))
                .filter(table -> table.rows().size() > 1)
                .toList();
    }

    /** A target's typical error says little, since its estimates may have no variance at all, so it has its width instead. */
    private static TextTable numbers(SimulationResult result, boolean areTargets) {
        Function<SimulationResult, List<Term>> terms = areTargets ? SimulationResult::targets : SimulationResult::terms;
        List<SimulationResult> models = EffectText.byModel(result);
        boolean isFixed = models.stream().allMatch(own -> own.model().prior().isFixed());
        Map<String, Function<Term, String>> columns = new LinkedHashMap<>();
        columns.put(areTargets ? "target" : "term", EffectText::label);
        columns.put(
                isFixed ? "true value" : areTargets ? "at prior mean" : "prior mean",
                term -> Double.isNaN(term.truth()) ? "none" : Numbers.significant(term.truth(), 4));
        if (areTargets
                || !models.stream().flatMap(own -> terms.apply(own).stream()).allMatch(EffectText::isPlain)) {
            columns.put("to show", EffectText::alternative);
        }
        columns.put("power", term -> EffectText.share(term.power()));
        columns.put("bias", term -> EffectText.number(term.bias()));
        if (!areTargets) {
            columns.put("typical error", term -> Numbers.significant(term.rootMeanSquaredError(), 3));
        }
        columns.put("coverage", term -> EffectText.share(term.coverage()));
        if (areTargets) {
            columns.put("median width", EffectText::width);
        }
        if (areTargets && models.stream().flatMap(own -> own.targets().stream()).anyMatch(term -> open(term) > 0)) {
            columns.put("open", term -> Numbers.percent(open(term)));
        }
        return table(
                result,
                List.copyOf(columns.keySet()),
                own -> terms.apply(own).stream()
                        .map(term -> columns.values().stream()
                                .map(cell -> cell.apply(term))
                                .toList()));
    }

    private static double open(Term term) {
        return term.widths().map(SimulationResult.Widths::open).orElse(0.0);
    }

    private static TextTable tests(SimulationResult result) {
        return table(
                result,
                List.of("whole term", "power"),
                own -> Stream.concat(
                        wholeTerms(own).stream().map(test -> List.of(test.name(), EffectText.share(test.power()))),
                        own
                                .jointPower()
                                .filter(joint -> own.asked().isEmpty())
                                .map(joint -> List.of("every term at once", EffectText.share(joint)))
                                .stream()));
    }

    /** Those worth a row. The overall test of a model with one term is that term's, unless other models are set beside it. */
    static List<SimulationResult.Effect> wholeTerms(SimulationResult result) {
        return Stream.concat(
                        result.tests().stream(),
                        result.overall().stream()
                                .filter(overall -> result.tests().size() != 1
                                        || result.study().models().size() > 1
                                        || result.asked().contains(overall)))
                .toList();
    }

    /** The rows of every model, with a column that names it if there are several. */
    static TextTable table(
            SimulationResult result, List<String> columns, Function<SimulationResult, Stream<List<String>>> rows) {
        boolean hasModels = !result.models().isEmpty();
        TextTable table = new TextTable(hasModels ? after("true model", columns) : columns);
        for (SimulationResult own : EffectText.byModel(result)) {
            rows.apply(own)
                    .forEach(row -> table.add(hasModels ? after(own.model().name(), row) : row));
        }
        return table;
    }

    private static List<String> after(String first, List<String> rest) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }
}
