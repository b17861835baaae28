package dev.kiefer.report.internal.text;

import dev.kiefer.engine.Diagnostics;
import dev.kiefer.engine.Study;
import dev.kiefer.report.internal.text.AssessmentTables.Section;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the terms that a model leaves out would do to its estimates. */
public final class AliasingText {
    /** An estimate that is less correlated than this with a term would hardly move before the term itself showed. */
    private static final double SLIGHT = 0.01;

    private static final int MOST_NAMED = 4;

    private final List<DiagnosedDesign> designs;
    private final DiagnosticsText text;

    public AliasingText(Study study, List<DiagnosedDesign> designs) {
        this.designs = designs;
        text = new DiagnosticsText(study, designs);
    }

    /** A sentence for each design and model that has a term that it could not detect. */
    public List<String> undetectable() {
        return text.each((design, model) -> {
            List<String> hidden = model.aliases().stream()
                    .filter(alias -> !alias.isSeparable())
                    .map(Diagnostics.Alias::term)
                    .toList();
            return hidden.isEmpty()
                    ? Optional.empty()
                    : Optional.of((design.name().equals(design.label()) ? "the design in " : "") + design.name()
                            + " cannot show whether the model needs " + some(hidden)
                            + (hidden.size() == 1 ? ", since that term" : ", since each of those")
                            + " cannot be told from the model's own.");
        });
    }

    private static String some(List<String> terms) {
        int named = Math.min(terms.size(), MOST_NAMED) - 1;
        String last = terms.size() > MOST_NAMED ? (terms.size() - named) + " other terms" : terms.get(named);
        return named == 0 ? last : String.join(", ", terms.subList(0, named)) + " or " + last;
    }

    /** For each term, the estimate that it would disturb most. */
    public Optional<Section> worst() {
        return text.table(
                "If a term that the model leaves out is real, part of it is taken for other effects. That is called aliasing. "
                        + "For each such term, this is the estimate that it would disturb most, and how far for each unit of its own coefficient:",
                "left-out term",
                text.heading("would shift"),
                model -> DiagnosticsText.cells(
                        model.aliases().stream(), Diagnostics.Alias::term, alias -> worst(model, alias)));
    }

    /** An intercept absorbs the average of any term, which is no fault of the design, so it is named only if nothing else moves. */
    private static String worst(Diagnostics model, Diagnostics.Alias alias) {
        List<String> names = model.model().model().parameters();
        List<String> effects = model.model().model().terms().stream()
                .flatMap(term -> term.parameters().stream())
                .map(names::get)
                .toList();
        return strongest(alias, effects)
                .or(() -> strongest(alias, names))
                .map(name -> name + " by " + Numbers.significant(alias.bias().getOrDefault(name, 0.0), 2))
                .orElse("nothing");
    }

    /** Of parameters that tie but for rounding, the first. */
    private static Optional<String> strongest(Diagnostics.Alias alias, List<String> parameters) {
        return parameters.stream()
                .filter(name -> strength(alias, name) >= SLIGHT)
                .max(Comparator.comparingDouble(name -> Math.rint(1e6 * strength(alias, name))));
    }

    private static double strength(Diagnostics.Alias alias, String parameter) {
        return Math.abs(alias.correlation().getOrDefault(parameter, 0.0));
    }

    /** The whole alias matrix of each design under each model, with a row for each term that is left out. */
    public List<Section> matrices() {
        return designs.stream()
                .flatMap(design -> design.models().stream()
                        .filter(model -> !model.aliases().isEmpty())
                        .map(model -> new Section(
                                "With " + design.name()
                                        + (design.models().size() > 1
                                                ? ", under " + model.model().name()
                                                : "")
                                        + ", how far each estimate moves for each unit of a term's coefficient:",
                                matrix(model))))
                .toList();
    }

    private static TextTable matrix(Diagnostics model) {
        TextTable table =
                new TextTable(Stream.concat(Stream.of("left-out term"), model.model().model().parameters().stream())
                        .toList());
        for (Diagnostics.Alias alias : model.aliases()) {
            table.add(Stream.concat(
                            Stream.of(alias.term()),
                            alias.bias().values().stream().map(bias -> Numbers.significant(bias, 2)))
                    .toList());
        }
        return table;
    }
}
