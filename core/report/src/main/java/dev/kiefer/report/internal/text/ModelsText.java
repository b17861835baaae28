package dev.kiefer.report.internal.text;

import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.TargetEstimate;
import dev.kiefer.engine.TermTest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The comparison of several fitted models in words. */
final class ModelsText {

    private ModelsText() {}

    static String name(FitResult fit) {
        return fit.study().first().name();
    }

    /** Which model the results favour, and what it makes of the targets if it is not the first. */
    static Optional<String> finding(FitResult fit) {
        Map<String, Double> weights = fit.modelWeights();
        return fit.models().stream()
                .filter(own -> weights.size() > 1)
                .max(Comparator.comparingDouble(own -> weights.getOrDefault(name(own), 0.0)))
                .map(best -> "Of the " + weights.size() + " models, " + name(best) + " suits the results best, with "
                        + Numbers.fixed(100 * weights.getOrDefault(name(best), 0.0), 0) + "% of their support."
                        + best.targets().stream()
                                .filter(target -> !name(best).equals(name(fit)) && Double.isFinite(target.estimate()))
                                .map(target -> " It puts " + target.name() + " at " + brief(target) + ".")
                                .collect(Collectors.joining()));
    }

    private static String brief(TargetEstimate target) {
        List<String> cells = Estimate.of(target).cells();
        return cells.get(0) + TargetText.units(target) + " (" + cells.get(1) + " to " + cells.get(2) + ")";
    }

    static List<Section> sections(FitResult fit) {
        if (fit.models().isEmpty()) {
            return List.of();
        }
        return fit.targets().isEmpty() ? List.of(comparison(fit)) : List.of(comparison(fit), targets(fit));
    }

    private static Section comparison(FitResult fit) {
        Map<String, Double> weights = fit.modelWeights();
        List<List<String>> rows = fit.models().stream()
                .map(own -> List.of(
                        name(own),
                        Integer.toString(own.coefficients().size()),
                        Numbers.significant(own.deviance(), 5),
                        own.aic().isPresent() ? Numbers.fixed(own.aic().getAsDouble(), 2) : "none",
                        Optional.ofNullable(weights.get(name(own)))
                                .map(Numbers::percent)
                                .orElse("none"),
                        FitText.pValue(own.overall().map(TermTest::pValue).orElse(Double.NaN))))
                .toList();
        return new Section(
                "The models compared",
                new Summary(
                        List.of(),
                        List.of("model", "parameters", "deviance", "AIC", "support", "p-value of any effect"),
                        rows,
                        List.of(
                                weights.isEmpty()
                                        ? "These models cannot be ranked: that needs an AIC for each, which a quasi family lacks, for the same kind of response."
                                        : "A lower AIC is better, and a difference under 2 means little. The support is Akaike's weight. Each p-value and interval takes its model as given, and does not allow for choosing among them.")));
    }

    private static Section targets(FitResult fit) {
        List<List<String>> rows = new ArrayList<>();
        for (TargetEstimate first : fit.targets()) {
            for (FitResult own : fit.models()) {
                own.targets().stream()
                        .filter(target -> target.name().equals(first.name()))
                        .forEach(target -> rows.add(Stream.concat(
                                        Stream.of(TargetText.label(target), name(own)),
                                        Estimate.of(target).cells().stream())
                                .toList()));
            }
        }
        return new Section(
                "The targets under each model",
                new Summary(
                        List.of(),
                        List.of("target", "model", "estimate", Summary.level(1 - fit.alpha()) + " from", "to"),
                        rows,
                        TargetText.notes(fit.models())));
    }
}
