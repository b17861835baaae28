package dev.kiefer.report.internal.text;

import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.FitResult;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A fit in words. */
public final class FitText {
    private FitText() {}

    public static Summary summary(FitResult fit) {
        List<String> opening = new ArrayList<>();
        if (fit.separation()) {
            opening.add(
                    "The data are separated: some settings predict their responses perfectly, so maximum likelihood would send "
                            + String.join(", ", fit.separatedTerms())
                            + " to infinity. These are Firth's estimates, which stay finite. Their intervals are rough, and more runs where both outcomes can occur would help.");
        }
        opening.add(
                "Fitted by " + fit.method() + " to " + Prose.count(fit.runs().size(), "row") + " of results.");
        boolean byTerm = !fit.termDegreesOfFreedom().isEmpty();
        List<List<String>> rows = new ArrayList<>();
        for (int j = 0; j < fit.coefficients().size(); j++) {
            List<String> row = new ArrayList<>(row(fit.coefficients().get(j)));
            if (byTerm) {
                row.add(Numbers.fixed(fit.termDegreesOfFreedom().get(j), 1));
            }
            double chance = fit.pValues().get(j);
            row.add(chance < 1e-4 ? "<0.0001" : Numbers.fixed(chance, 4));
            rows.add(row);
        }
        List<String> columns = new ArrayList<>(columns("estimate", "standard error", fit.alpha()));
        if (byTerm) {
            columns.add("df");
        }
        columns.add("p-value");
        StringBuilder figures = new StringBuilder("Deviance: " + Numbers.significant(fit.deviance(), 6) + ".");
        fit.nuisance()
                .forEach((name, value) ->
                        figures.append(" Estimated " + name + ": " + Numbers.significant(value, 5) + "."));
        String distribution = fit.degreesOfFreedom().isPresent()
                ? "Student's t on " + Prose.count(fit.degreesOfFreedom().getAsInt(), "degree") + " of freedom"
                : "the normal distribution";
        if (byTerm) {
            distribution = "Student's t on each term's degrees of freedom (df)";
        }
        return new Summary(
                opening,
                columns,
                rows,
                List.of(
                        figures.toString(),
                        "The intervals, and the p-values for a term being zero, are Wald's, from " + distribution
                                + "."));
    }

    static List<String> columns(String centre, String spread, double alpha) {
        return List.of("term", centre, spread, Summary.level(1 - alpha) + " from", "to");
    }

    /** The four numbers of a coefficient, all to the fourth digit of its standard error. */
    static List<String> row(Coefficient coefficient) {
        double error = coefficient.standardError();
        boolean isPlain = error > 1e-6 && error > 1e-6 * Math.abs(coefficient.estimate()) && error < 1e9;
        int decimals = isPlain ? Math.max(0, 3 - (int) Math.floor(Math.log10(error))) : 0;
        return Stream.concat(
                        Stream.of(coefficient.name()),
                        Stream.of(coefficient.estimate(), error, coefficient.lower(), coefficient.upper())
                                .map(value -> isPlain ? Numbers.fixed(value, decimals) : Numbers.significant(value, 6)))
                .toList();
    }
}
