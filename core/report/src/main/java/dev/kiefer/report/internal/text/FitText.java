package dev.kiefer.report.internal.text;

import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.GoodnessOfFit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** A fit in words. */
public final class FitText {
    private static final String NONE = "none";
    private static final String OPEN = "open";

    private FitText() {}

    /** For a terminal. With no targets, the coefficients come first. */
    public static String text(FitResult fit) {
        return Section.text(answers(fit), sections(fit));
    }

    /** What a report opens with: the targets, and whether the factors matter. */
    public static List<String> finding(FitResult fit) {
        List<String> finding = new ArrayList<>(answers(fit));
        TestsText.finding(fit).ifPresent(finding::add);
        if (fit.separation() && !finding.isEmpty()) {
            finding.add(opening(fit, false).get(0));
        }
        return finding.isEmpty() ? opening(fit, false) : finding;
    }

    private static List<String> answers(FitResult fit) {
        String under = fit.models().isEmpty() ? "" : " under " + ModelsText.name(fit);
        return Stream.concat(
                        fit.targets().stream().map(target -> TargetText.sentences(target, fit.alpha(), under)),
                        ModelsText.finding(fit).stream())
                .toList();
    }

    /** All that follows the finding. */
    public static List<Section> sections(FitResult fit) {
        List<Section> sections = new ArrayList<>(ModelsText.sections(fit));
        if (fit.models().isEmpty() && !fit.targets().isEmpty()) {
            sections.add(TargetText.table(fit));
        }
        for (FitResult own : fit.models().isEmpty() ? List.of(fit) : fit.models()) {
            String of = fit.models().isEmpty() ? "" : ": " + ModelsText.name(own);
            Stream.of(
                            Optional.of(new Section("The parameters", parameters(own, !of.isEmpty()))),
                            TestsText.tests(own),
                            TestsText.residuals(own))
                    .flatMap(Optional::stream)
                    .forEach(section -> sections.add(new Section(section.heading() + of, section.body())));
        }
        return sections;
    }

    private static Summary parameters(FitResult fit, boolean isNamed) {
        boolean byTerm = !fit.termDegreesOfFreedom().isEmpty();
        List<List<String>> rows = new ArrayList<>();
        for (int j = 0; j < fit.coefficients().size(); j++) {
            List<String> row = new ArrayList<>(row(fit.coefficients().get(j)));
            if (byTerm) {
                row.add(Numbers.fixed(fit.termDegreesOfFreedom().get(j), 1));
            }
            if (isWidened(fit)) {
                row.add(Numbers.fixed(fit.termWidenings().get(j), 2));
            }
            row.add(pValue(fit.pValues().get(j)));
            rows.add(row);
        }
        List<String> columns = new ArrayList<>(columns("estimate", "standard error", fit.alpha()));
        if (byTerm) {
            columns.add("df");
        }
        if (isWidened(fit)) {
            columns.add("widening");
        }
        columns.add("p-value");
        return new Summary(opening(fit, isNamed), columns, rows, closing(fit));
    }

    private static boolean isWidened(FitResult fit) {
        return fit.termWidenings().stream().anyMatch(factor -> factor != 1);
    }

    private static boolean hasEstimates(FitResult fit) {
        return fit.coefficients().stream().anyMatch(FitText::hasEstimate);
    }

    private static boolean hasEstimate(Coefficient coefficient) {
        return !Double.isInfinite(coefficient.standardError());
    }

    private static List<String> opening(FitResult fit, boolean isNamed) {
        String rows = Prose.results(fit.runs().size(), fit.study().unit());
        if (!hasEstimates(fit)) {
            return List.of("The data are separated, with one outcome in " + rows + ", so there are no estimates.");
        }
        List<String> opening = new ArrayList<>();
        if (fit.separation()) {
            opening.add(
                    "The data are separated: some settings predict their responses perfectly, so maximum likelihood has no finite estimate of "
                            + String.join(", ", fit.separatedTerms())
                            + ". A penalty keeps the estimates below finite. They are rough, and more runs where both outcomes can occur would help.");
        }
        opening.add((isNamed ? "This is " + ModelsText.name(fit) + ", fitted by " : "Fitted by ") + fit.method()
                + " to " + rows + ".");
        return opening;
    }

    private static List<String> closing(FitResult fit) {
        List<String> closing = new ArrayList<>();
        if (hasEstimates(fit)) {
            closing.add(figures(fit));
            fit.goodnessOfFit().forEach(test -> closing.add(sentence(test)));
            closing.add((fit.likelihoodIntervals()
                            ? "The intervals are the profile likelihood's. The p-values for a term being zero are Wald's, from "
                            : "The intervals, and the p-values for a term being zero, are Wald's, from ")
                    + distribution(fit) + ".");
        } else {
            closing.add("Each limit is one-sided: beyond it, results like these have a chance below "
                    + Summary.level(fit.alpha()) + ".");
        }
        if (fit.coefficients().stream().anyMatch(each -> Double.isInfinite(each.upper() - each.lower()))) {
            closing.add("An open end is one that the results do not bound.");
        }
        return closing;
    }

    private static String figures(FitResult fit) {
        StringBuilder figures = new StringBuilder("Deviance: " + Numbers.significant(fit.deviance(), 6));
        fit.residualDegreesOfFreedom().ifPresent(freedom -> figures.append(" on " + degrees(freedom)));
        figures.append('.');
        fit.aic().ifPresent(aic -> figures.append(" AIC: " + Numbers.fixed(aic, 2) + "."));
        fit.nuisance()
                .forEach((name, value) ->
                        figures.append(" Estimated " + name + ": " + Numbers.significant(value, 5) + "."));
        return figures.toString();
    }

    private static String sentence(GoodnessOfFit test) {
        String subject = switch (test.kind()) {
            case OVERALL -> "Test of fit";
            case REPLICATES -> "Test of the scatter between replicates";
            case SHAPE -> "Test of the model's shape";
        };
        String statistic = Numbers.significant(test.statistic(), 4) + " on ";
        return subject + ": "
                + (test.denominatorDegreesOfFreedom().isPresent()
                        ? "F = " + statistic + test.degreesOfFreedom() + " and "
                                + test.denominatorDegreesOfFreedom().getAsInt() + " degrees of freedom"
                        : "chi-squared " + statistic + degrees(test.degreesOfFreedom()))
                + ", p-value " + pValue(test.pValue()) + ".";
    }

    private static String distribution(FitResult fit) {
        if (!fit.termDegreesOfFreedom().isEmpty()) {
            return "Student's t on each term's degrees of freedom (df)"
                    + (isWidened(fit)
                            ? ", with its standard error multiplied by the widening, which allows for few blocks"
                            : "");
        }
        return fit.degreesOfFreedom().isPresent()
                ? "Student's t on " + degrees(fit.degreesOfFreedom().getAsInt())
                : "the normal distribution";
    }

    private static String degrees(int freedom) {
        return Prose.count(freedom, "degree") + " of freedom";
    }

    static String pValue(double chance) {
        return Double.isNaN(chance) ? NONE : chance < 1e-4 ? "<0.0001" : Numbers.fixed(chance, 4);
    }

    static List<String> columns(String centre, String spread, double alpha) {
        return List.of("term", centre, spread, Summary.level(1 - alpha) + " from", "to");
    }

    /** The four numbers of a coefficient, all to the fourth digit of its standard error. */
    static List<String> row(Coefficient coefficient) {
        double error = coefficient.standardError();
        boolean isPlain = error > 1e-6 && error > 1e-6 * Math.abs(coefficient.estimate()) && error < 1e9;
        int decimals = isPlain ? Math.max(0, 3 - (int) Math.floor(Math.log10(error))) : 0;
        DoubleFunction<String> text = value -> Double.isInfinite(value)
                ? OPEN
                : isPlain ? Numbers.fixed(value, decimals) : Numbers.significant(value, 6);
        return List.of(
                coefficient.name(),
                hasEstimate(coefficient) ? text.apply(coefficient.estimate()) : NONE,
                hasEstimate(coefficient) ? text.apply(error) : NONE,
                text.apply(coefficient.lower()),
                text.apply(coefficient.upper()));
    }
}
