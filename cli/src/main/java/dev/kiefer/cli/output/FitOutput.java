package dev.kiefer.cli.output;

import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.FitResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A fit in words, as JSON and as a table. */
public final class FitOutput {
    private static final List<String> FIELDS = List.of("estimate", "standardError", "lower", "upper");

    private FitOutput() {}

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
        List<List<String>> rows = new ArrayList<>();
        for (int j = 0; j < fit.coefficients().size(); j++) {
            List<String> row = new ArrayList<>(row(fit.coefficients().get(j)));
            double chance = fit.pValues().get(j);
            row.add(chance < 1e-4 ? "<0.0001" : Numbers.fixed(chance, 4));
            rows.add(row);
        }
        List<String> columns = new ArrayList<>(columns("estimate", "standard error", fit.alpha()));
        columns.add("p-value");
        StringBuilder figures = new StringBuilder("Deviance: " + Numbers.significant(fit.deviance(), 6) + ".");
        fit.nuisance()
                .forEach((name, value) ->
                        figures.append(" Estimated " + name + ": " + Numbers.significant(value, 5) + "."));
        String distribution = fit.degreesOfFreedom().isPresent()
                ? "Student's t on " + Prose.count(fit.degreesOfFreedom().getAsInt(), "degree") + " of freedom"
                : "the normal distribution";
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
                        numbers(coefficient).stream()
                                .map(value -> isPlain ? Numbers.fixed(value, decimals) : Numbers.significant(value, 6)))
                .toList();
    }

    private static List<Double> numbers(Coefficient coefficient) {
        return List.of(coefficient.estimate(), coefficient.standardError(), coefficient.lower(), coefficient.upper());
    }

    static Json json(Coefficient coefficient) {
        Json json = Json.object();
        IntStream.range(0, FIELDS.size())
                .forEach(k -> json.put(FIELDS.get(k), numbers(coefficient).get(k)));
        return json;
    }

    public static Json json(FitResult fit) {
        Json coefficients = Json.object();
        for (int j = 0; j < fit.coefficients().size(); j++) {
            Coefficient coefficient = fit.coefficients().get(j);
            coefficients.put(
                    coefficient.name(),
                    json(coefficient).put("pValue", fit.pValues().get(j)));
        }
        Json json = Json.result()
                .put("coefficients", coefficients)
                .put("deviance", fit.deviance())
                .put("separation", fit.separation())
                .put("method", fit.method())
                .put("separatedTerms", fit.separatedTerms())
                .put("nuisance", fit.nuisance());
        Optional.ofNullable(fit.nuisance().get(FitResult.DISPERSION))
                .ifPresent(value -> json.put(FitResult.DISPERSION, value));
        fit.degreesOfFreedom().ifPresent(freedom -> json.put("degreesOfFreedom", freedom));
        return json.put("alpha", fit.alpha())
                .put("rows", fit.runs().size())
                .put("model", fit.model().description())
                .put("warnings", fit.warnings())
                .put("plugins", fit.study().plugins())
                .put("version", Version.current());
    }

    public static Sheet sheet(FitResult fit) {
        List<List<Object>> rows = new ArrayList<>();
        for (int j = 0; j < fit.coefficients().size(); j++) {
            List<Object> row = new ArrayList<>(List.of(fit.coefficients().get(j).name()));
            row.addAll(numbers(fit.coefficients().get(j)));
            row.add(fit.pValues().get(j));
            rows.add(row);
        }
        return new Sheet(
                Stream.of(List.of("term"), FIELDS, List.of("pValue"))
                        .flatMap(List::stream)
                        .toList(),
                rows);
    }
}
