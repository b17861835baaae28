package dev.kiefer.report.internal.text;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.engine.Diagnostics;
import dev.kiefer.engine.Study;
import dev.kiefer.report.internal.text.AssessmentTables.Section;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The diagnostics of one or more designs as sentences, and as tables with a column for each design. */
public final class DiagnosticsText {
    /** The share of the region that stands for nearly all of it. The very worst setting is a corner, which a sample misses. */
    private static final double MOST_OF_REGION = 0.9;

    /** Below this, a correlation rounds to zero. */
    private static final double UNCORRELATED = 0.005;

    /** Estimates more correlated than this usually come from a factor whose zero lies far outside its range. */
    private static final double NEARLY_COLLINEAR = 0.95;

    private final Study study;
    private final List<DiagnosedDesign> designs;

    /** There is at least one design. */
    public DiagnosticsText(Study study, List<DiagnosedDesign> designs) {
        this.study = study;
        this.designs = designs;
    }

    public Optional<Section> standardErrors() {
        Diagnostics first = designs.get(0).first();
        return table(
                "Standard errors to expect"
                        + (designs.size() == 1 || first.respondents().isPresent()
                                ? ", with " + PrecisionText.size(study, first.runs(), first.respondents())
                                : study.existing().isEmpty() ? "" : ", with the runs already made")
                        + overDraws("medians") + ":",
                "parameter",
                design -> designs.size() == 1
                        ? "standard error"
                        : design.label() + " ("
                                + Prose.count(
                                        design.first().runs(), study.unit().isChoiceSet() ? "set" : "run") + ")",
                model -> cells(
                        model.parameters().stream().filter(parameter -> Double.isFinite(parameter.standardError())),
                        Diagnostics.Parameter::name,
                        parameter -> Numbers.significant(parameter.standardError(), 3)));
    }

    /** The power of each term or, if the problem gives no parameters, the effect that would be detected. */
    public Optional<Section> power() {
        boolean isCurve = study.models().stream()
                .allMatch(member -> member.model().terms().isEmpty());
        String level = " at the " + Summary.level(designs.get(0).first().alpha()) + " level";
        return table(
                        "The chance that each "
                                + (isCurve
                                        ? "parameter will differ significantly from zero"
                                        : "term will be significant")
                                + level + ", if the effects are as assumed (large-sample power"
                                + (isUncertain() ? ", averaged over " + PrecisionText.draws(study) : "") + "):",
                        isCurve ? "parameter" : "term",
                        heading("power"),
                        DiagnosticsText::powers)
                .or(() -> table(
                        "The smallest coefficient that a test" + level + " would find with "
                                + Summary.level(Diagnostics.DETECTION_POWER) + " power:",
                        "parameter",
                        heading("detectable size"),
                        model -> cells(
                                model.parameters().stream()
                                        .filter(parameter ->
                                                parameter.detectable().isPresent()),
                                Diagnostics.Parameter::name,
                                parameter -> Numbers.significant(
                                        parameter.detectable().orElseThrow(), 3))));
    }

    /** A curve has no terms, so its parameters stand for them. */
    private static Map<String, String> powers(Diagnostics model) {
        return model.model().model().terms().isEmpty()
                ? cells(
                        model.parameters().stream()
                                .filter(parameter -> parameter.power().isPresent()),
                        Diagnostics.Parameter::name,
                        parameter -> power(parameter.power().orElseThrow()))
                : cells(model.tests().stream(), Diagnostics.Test::term, test -> power(test.power()));
    }

    /** An approximation deserves no decimals, and is never a certainty. */
    private static String power(double power) {
        return power >= 0.995 ? ">99%" : Numbers.fixed(100 * power, 0) + "%";
    }

    /** The predictions, correlations and aliasing in one number each. */
    public Optional<Section> overview() {
        return table(
                "Other checks (margins are for " + confidence() + " intervals):",
                "",
                heading(""),
                DiagnosticsText::overview);
    }

    private static Map<String, String> overview(Diagnostics model) {
        Map<String, String> cells = new LinkedHashMap<>();
        String margin = "margin of the " + predicted(model).orElse("chances") + ", in ";
        model.predictions().filter(found -> Double.isFinite(found.margin(0))).ifPresent(found -> {
            cells.put(margin + "half of the region", PrecisionText.plusMinus(found.margin(0.5)));
            cells.put(
                    margin + Summary.level(MOST_OF_REGION) + " of it",
                    PrecisionText.plusMinus(found.margin(MOST_OF_REGION)));
        });
        Pair.strongest(model)
                .ifPresent(pair ->
                        cells.put("strongest correlation of two estimates", Numbers.fixed(pair.correlation(), 2)));
        if (!model.aliases().isEmpty()) {
            cells.put(
                    "left-out terms that it could estimate",
                    model.aliases().stream()
                                    .filter(Diagnostics.Alias::isSeparable)
                                    .count() + " of " + model.aliases().size());
        }
        return cells;
    }

    /** Such as "mean"; none if a run has the chances of several outcomes. */
    private static Optional<String> predicted(Diagnostics model) {
        List<String> outcomes = model.model().model().predictive().outcomes();
        return outcomes.size() == 1 ? Optional.of(outcomes.get(0)) : Optional.empty();
    }

    /** A sentence for each model, if there is one design. */
    public List<String> predictions() {
        return ifAlone((design, model) -> model.predictions()
                .filter(found -> Double.isFinite(found.margin(0.5)))
                .map(found -> "in half of the region "
                        + predicted(model)
                                .map(what -> "the " + what + " response")
                                .orElse("the chance of every outcome")
                        + " will be known to within " + PrecisionText.plusMinus(found.margin(0.5)) + ", and in "
                        + Summary.level(MOST_OF_REGION) + " of it to within "
                        + PrecisionText.plusMinus(found.margin(MOST_OF_REGION)) + " (" + confidence()
                        + " intervals)."));
    }

    /** Several designs have the {@link #overview} in place of a sentence each. */
    private List<String> ifAlone(Sentence sentence) {
        return designs.size() == 1 ? each(sentence) : List.of();
    }

    public List<String> correlations() {
        List<String> sentences = new ArrayList<>(ifAlone((design, model) -> Pair.strongest(model)
                .map(pair -> Math.abs(pair.correlation()) < UNCORRELATED
                        ? "the estimates are uncorrelated."
                        : "the most correlated estimates are those of " + pair.one() + " and " + pair.other() + ", at "
                                + Numbers.fixed(pair.correlation(), 2) + ".")));
        boolean isOffCentre =
                study.region().factors().stream().anyMatch(factor -> factor.lower() > 0 || factor.upper() < 0)
                        && !study.first().model().terms().isEmpty()
                        && study.first()
                                .source()
                                .find("coding")
                                .filter(coding -> coding.text().startsWith("centered"))
                                .isEmpty();
        if (isOffCentre
                && designs.stream()
                        .flatMap(design -> Pair.strongest(design.first()).stream())
                        .anyMatch(pair -> Math.abs(pair.correlation()) > NEARLY_COLLINEAR)) {
            sentences.add(
                    "Strong correlations are usual when a factor's range lies far from zero. That by itself does no harm to predictions or targets.");
        }
        return sentences;
    }

    /** Why anything is missing. A note that does not hold for every design names those for which it does. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        for (int k = 0; k < designs.get(0).models().size(); k++) {
            Map<String, List<String>> owners = new LinkedHashMap<>();
            for (DiagnosedDesign design : designs) {
                design.models()
                        .get(k)
                        .notes()
                        .forEach(note -> owners.computeIfAbsent(note, any -> new ArrayList<>())
                                .add(design.label()));
            }
            String model = prefix(designs.get(0).models().get(k));
            owners.forEach((note, labels) ->
                    notes.add((labels.size() == designs.size() ? "" : Prose.list(labels) + ": ") + model + note));
        }
        if (designs.stream().flatMap(design -> design.models().stream()).anyMatch(DiagnosticsText::overreaches)) {
            notes.add(
                    "A margin of ±0.5 or more for a chance says only that the runs are too few to estimate it there.");
        }
        return notes;
    }

    /** Whether an interval for a probability is wider than the probabilities, as large-sample theory allows. */
    private static boolean overreaches(Diagnostics diagnostics) {
        Model model = diagnostics.model().model().predictive();
        boolean isChance = model instanceof Univariate one
                ? one.family().highestMean() == 1
                : model.outcomes().size() > 1;
        return isChance
                && diagnostics
                        .predictions()
                        .filter(found -> found.margin(MOST_OF_REGION) >= 0.5)
                        .isPresent();
    }

    /** What the standard errors and the power assume of the dispersion. */
    public Optional<String> noise() {
        return PrecisionText.noise(study);
    }

    /** What is said of one design under one model, starting in lower case. */
    interface Sentence {
        Optional<String> about(DiagnosedDesign design, Diagnostics model);
    }

    List<String> each(Sentence sentence) {
        return designs.stream()
                .flatMap(design -> design.models().stream()
                        .flatMap(model -> sentence.about(design, model).stream()
                                .map(words ->
                                        PrecisionText.capital((study.models().size() > 1
                                                        ? "if " + model.model().name() + " is true, "
                                                        : "")
                                                + words))))
                .toList();
    }

    Function<DiagnosedDesign, String> heading(String ifAlone) {
        return design -> designs.size() == 1 ? ifAlone : design.label();
    }

    /** A row for each name that any design has a cell for; no table if there are none. */
    Optional<Section> table(
            String introduction,
            String corner,
            Function<DiagnosedDesign, String> heading,
            Function<Diagnostics, Map<String, String>> cells) {
        TextTable table = new TextTable(
                Stream.concat(Stream.of(corner), designs.stream().map(heading)).toList());
        for (int k = 0; k < designs.get(0).models().size(); k++) {
            int model = k;
            List<Map<String, String>> columns = designs.stream()
                    .map(design -> cells.apply(design.models().get(model)))
                    .toList();
            // The fullest column gives the order, since a singular design lacks some rows.
            columns.stream()
                    .sorted((one, other) -> other.size() - one.size())
                    .flatMap(column -> column.keySet().stream())
                    .distinct()
                    .forEach(name -> table.add(Stream.concat(
                                    Stream.of(prefix(designs.get(0).models().get(model)) + name),
                                    columns.stream().map(column -> column.getOrDefault(name, "-")))
                            .toList()));
        }
        return table.rows().size() > 1 ? Optional.of(new Section(introduction, table)) : Optional.empty();
    }

    static <T> Map<String, String> cells(Stream<T> items, Function<T, String> name, Function<T, String> cell) {
        return items.collect(Collectors.toMap(name, cell, (first, again) -> first, LinkedHashMap::new));
    }

    private String prefix(Diagnostics model) {
        return study.models().size() > 1 ? model.model().name() + ": " : "";
    }

    private String confidence() {
        return Summary.level(1 - designs.get(0).first().alpha());
    }

    private boolean isUncertain() {
        return study.models().stream().anyMatch(member -> !member.prior().isFixed());
    }

    private String overDraws(String what) {
        return isUncertain() ? " (" + what + " over " + PrecisionText.draws(study) + ")" : "";
    }

    /** Two parameters, and the correlation of their estimates. */
    private record Pair(String one, String other, double correlation) {
        static Optional<Pair> strongest(Diagnostics model) {
            double[][] correlations = model.correlations();
            List<String> names = model.model().model().parameters();
            Optional<Pair> strongest = Optional.empty();
            for (int j = 0; j < correlations.length; j++) {
                for (int i = 0; i < j; i++) {
                    // Of pairs that tie but for rounding, the first is named.
                    if (strongest.isEmpty()
                            || Math.abs(correlations[i][j])
                                    > Math.abs(strongest.get().correlation()) + 1e-9) {
                        strongest = Optional.of(new Pair(names.get(i), names.get(j), correlations[i][j]));
                    }
                }
            }
            return strongest;
        }
    }
}
