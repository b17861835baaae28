package dev.kiefer.formats.internal.output;

import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.GoodnessOfFit;
import dev.kiefer.engine.Kiefer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A fit as JSON and as a table. */
public final class FitData {
    private static final List<String> FIELDS = List.of("estimate", "standardError", "lower", "upper");

    private FitData() {}

    public static Json json(FitResult fit) {
        Json coefficients = Json.object();
        for (int j = 0; j < fit.coefficients().size(); j++) {
            Coefficient coefficient = fit.coefficients().get(j);
            Json fields = json(coefficient).put("pValue", fit.pValues().get(j));
            if (!fit.termDegreesOfFreedom().isEmpty()) {
                fields.put("degreesOfFreedom", fit.termDegreesOfFreedom().get(j))
                        .put("widening", fit.termWidenings().get(j));
            }
            coefficients.put(coefficient.name(), fields);
        }
        Json json = Json.result()
                .put("coefficients", coefficients)
                .put("deviance", fit.deviance())
                .put("separation", fit.separation())
                .put("method", fit.method())
                .put("separatedTerms", fit.separatedTerms())
                .put("boundary", fit.boundary())
                .put("intervals", fit.likelihoodIntervals() ? "profile likelihood" : "Wald")
                .put("nuisance", fit.nuisance());
        Optional.ofNullable(fit.nuisance().get(FitResult.DISPERSION))
                .ifPresent(value -> json.put(FitResult.DISPERSION, value));
        fit.degreesOfFreedom().ifPresent(freedom -> json.put("degreesOfFreedom", freedom));
        fit.residualDegreesOfFreedom().ifPresent(freedom -> json.put("degreesOfFreedom", freedom));
        return json.put("goodnessOfFit", json(fit.goodnessOfFit()))
                .put("alpha", fit.alpha())
                .put("rows", fit.runs().size())
                .put("model", fit.model().description())
                .put("warnings", fit.warnings())
                .put("plugins", fit.study().plugins())
                .put("version", Kiefer.version());
    }

    private static Json json(List<GoodnessOfFit> tests) {
        Json json = Json.object();
        for (GoodnessOfFit test : tests) {
            Json fields =
                    Json.object().put("statistic", test.statistic()).put("degreesOfFreedom", test.degreesOfFreedom());
            test.denominatorDegreesOfFreedom().ifPresent(freedom -> fields.put("denominatorDegreesOfFreedom", freedom));
            json.put(test.kind().name().toLowerCase(Locale.ROOT), fields.put("pValue", test.pValue()));
        }
        return json;
    }

    static Json json(Coefficient coefficient) {
        Json json = Json.object();
        IntStream.range(0, FIELDS.size())
                .forEach(k -> json.put(FIELDS.get(k), numbers(coefficient).get(k)));
        return json;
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

    private static List<Double> numbers(Coefficient coefficient) {
        return List.of(coefficient.estimate(), coefficient.standardError(), coefficient.lower(), coefficient.upper());
    }
}
