package dev.kiefer.report.internal.text;

import dev.kiefer.api.model.Term;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.Residual;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.TermTest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The tests of a fit's whole terms, and the runs that stand out from it, in words. */
final class TestsText {

    /** A longer list says that the model is wrong, not the runs. */
    private static final int MOST_LISTED = 10;

    private TestsText() {}

    /** Such as "p = 0.012". */
    static String p(double chance) {
        return chance < 1e-4 ? "p < 0.0001" : "p = " + Numbers.significant(chance, 2);
    }

    /** Whether the factors matter at all, and through which terms. */
    static Optional<String> finding(FitResult fit) {
        Study study = fit.study();
        String factors = study.region().factors().size() == 1
                ? study.region().names().get(0) + " affects"
                : "the factors affect";
        if (fit.models().size() > 1) {
            return underEach(fit, factors);
        }
        return fit.overall().map(overall -> {
            boolean isShown = overall.pValue() < fit.alpha();
            List<String> terms = fit.tests().stream()
                    .filter(test -> test.pValue() < fit.alpha())
                    .sorted(Comparator.comparingDouble(TermTest::pValue))
                    .map(TermTest::name)
                    .toList();
            return "The results " + (isShown ? "show" : "do not show") + " that " + factors + " the response ("
                    + p(overall.pValue()) + ")."
                    + (isShown && fit.tests().size() > 1 && !terms.isEmpty() && !lacksIntercept(fit)
                            ? " The evidence is clear, at the " + Summary.level(fit.alpha()) + " level, for "
                                    + Prose.list(terms) + "."
                            : "");
        });
    }

    private static Optional<String> underEach(FitResult fit, String factors) {
        Map<Boolean, List<String>> byVerdict = fit.models().stream()
                .filter(own -> own.overall().isPresent())
                .collect(Collectors.partitioningBy(
                        own -> own.overall().orElseThrow().pValue() < fit.alpha(),
                        Collectors.mapping(ModelsText::name, Collectors.toList())));
        List<String> showing = byVerdict.getOrDefault(true, List.of());
        List<String> others = byVerdict.getOrDefault(false, List.of());
        if (showing.isEmpty()) {
            return others.stream()
                    .findFirst()
                    .map(any -> "Under no model do the results show that " + factors + " the response.");
        }
        return Optional.of("The results show that " + factors + " the response under " + Prose.list(showing)
                + (others.isEmpty() ? "." : ", but not under " + Prose.list(others) + "."));
    }

    /** As in a mixture, where some terms carry the general level of the response. */
    private static boolean lacksIntercept(FitResult fit) {
        int inTerms = fit.model().terms().stream()
                .mapToInt(term -> term.parameters().size())
                .sum();
        return inTerms == fit.coefficients().size() && !fit.study().unit().isChoiceSet();
    }

    static Optional<Section> tests(FitResult fit) {
        Map<String, TermTest> tests = new LinkedHashMap<>();
        fit.tests().forEach(test -> tests.put(test.name(), test));
        fit.factorTests().stream()
                .filter(test -> !lacksIntercept(fit))
                .forEach(test -> tests.put("all terms in " + test.name(), test));
        fit.overall()
                .filter(overall -> fit.tests().size() != 1)
                .ifPresent(overall -> tests.put("any effect at all", overall));
        if (tests.isEmpty()) {
            return Optional.empty();
        }
        boolean hasF = tests.values().stream().anyMatch(TestsText::isF);
        List<List<String>> rows = new ArrayList<>();
        tests.forEach((name, test) -> rows.add(List.of(
                name,
                Numbers.fixed(test.statistic() / (hasF && !isF(test) ? test.degreesOfFreedom() : 1), 2),
                test.degreesOfFreedom() + (hasF ? " and " + denominator(test) : ""),
                FitText.pValue(test.pValue()))));
        List<Term> terms = fit.model().terms();
        boolean isNested = terms.stream().anyMatch(term -> terms.stream().anyMatch(term::contains));
        return Optional.of(new Section(
                "Tests of the effects",
                new Summary(
                        List.of("Tests against the model that lacks each effect"
                                + (isNested
                                        ? ", where a single term is tested without the interactions that contain it:"
                                        : ":")),
                        List.of("effect", hasF ? "F" : "chi-squared", "degrees of freedom", "p-value"),
                        rows,
                        lacksIntercept(fit)
                                ? List.of(
                                        "The model has no intercept, so the test of a term that stands in for one, such as a proportion in a mixture, asks only whether its mean is zero.")
                                : List.of())));
    }

    private static boolean isF(TermTest test) {
        return test.denominatorDegreesOfFreedom().isPresent();
    }

    private static String denominator(TermTest test) {
        return isF(test)
                ? Numbers.significant(test.denominatorDegreesOfFreedom().getAsDouble(), 3)
                : "many";
    }

    static Optional<Section> residuals(FitResult fit) {
        List<Residual> residuals = fit.residuals();
        Comparator<Integer> largestFirst =
                Comparator.comparingDouble(i -> -Math.abs(residuals.get(i).value()));
        List<Integer> outliers = IntStream.range(0, residuals.size())
                .filter(i -> residuals.get(i).standsOut())
                .boxed()
                .sorted(largestFirst)
                .toList();
        String heading = "Runs that stand out";
        if (outliers.isEmpty()) {
            return IntStream.range(0, residuals.size())
                    .boxed()
                    .min(largestFirst)
                    .map(residuals::get)
                    .filter(largest -> largest.value() != 0)
                    .map(largest -> Section.of(
                            heading,
                            List.of("No run stands out. The furthest from the fit is in row " + largest.line()
                                    + ", by " + Numbers.fixed(Math.abs(largest.value()), 1)
                                    + " standard deviations.")));
        }
        List<List<String>> rows = outliers.stream()
                .limit(MOST_LISTED)
                .map(i -> row(fit, fit.runs().get(i), residuals.get(i)))
                .toList();
        return Optional.of(
                new Section(
                        heading,
                        new Summary(
                                List.of((outliers.size() == 1 ? "One run is" : outliers.size() + " runs are")
                                        + " further from the fit than chance explains"
                                        + (outliers.size() > MOST_LISTED ? ". These are the furthest:" : ":")),
                                List.of("row", "setting", "result", "fitted", "standard deviations"),
                                rows,
                                List.of(
                                        "A run may stand out through a slip in making or recording it, or because the model does not suit it."))));
    }

    private static List<String> row(FitResult fit, FitResult.Run run, Residual residual) {
        return List.of(
                Integer.toString(residual.line()),
                fit.study().region().describe(run.point()),
                Numbers.significant(run.observed()[0], 4),
                Numbers.significant(run.fitted()[0], 4),
                Numbers.fixed(residual.value(), 1));
    }
}
