package dev.kiefer.formats.internal.output;

import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.GoodnessOfFit;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.Residual;
import dev.kiefer.engine.TargetEstimate;
import dev.kiefer.engine.TermTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A fit as JSON and as a table. */
public final class FitData {
    private static final List<String> FIELDS = List.of("estimate", "standardError", "lower", "upper");

    /** More would make the JSON megabytes long, and nobody would look at them one by one. */
    private static final int MOST_RESIDUALS = 100_000;

    private FitData() {}

    public static Json json(FitResult fit) {
        Json json = fields(fit, Json.result());
        if (!fit.models().isEmpty()) {
            json.put("models", models(fit));
        }
        return json.put("plugins", fit.study().plugins()).put("version", Kiefer.version());
    }

    /** One for each of the problem's models, in its order. One that has no fit has only its name. */
    private static List<Json> models(FitResult fit) {
        Map<String, Double> weights = fit.modelWeights();
        return fit.study().models().stream()
                .map(member -> {
                    Optional<FitResult> own = fit.models().stream()
                            .filter(each -> each.study().first().name().equals(member.name()))
                            .findFirst();
                    Json json = Json.object().put("name", member.name()).put("fitted", own.isPresent());
                    Optional.ofNullable(weights.get(member.name()))
                            .ifPresent(weight -> json.put("akaikeWeight", weight));
                    return own.map(each -> fields(each, json)).orElse(json);
                })
                .toList();
    }

    private static Json fields(FitResult fit, Json json) {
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
        json.put("targets", targets(fit))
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
        json.put("aic", fit.aic().orElse(Double.NaN))
                .put("tests", tests(fit.tests()))
                .put("factorTests", tests(fit.factorTests()));
        fit.overall().ifPresent(test -> json.put("overall", json(test)));
        if (fit.residuals().size() <= MOST_RESIDUALS) {
            json.put("residuals", fit.residuals().stream().map(Residual::value).toList());
        }
        return json.put("outliers", outliers(fit))
                .put("goodnessOfFit", json(fit.goodnessOfFit()))
                .put("alpha", fit.alpha())
                .put("rows", fit.runs().size())
                .put("model", fit.model().description())
                .put("warnings", fit.warnings());
    }

    private static Json targets(FitResult fit) {
        Json targets = Json.object();
        for (TargetEstimate target : fit.targets()) {
            Json fields = json(target);
            target.target()
                    .against()
                    .ifPresent(against -> fields.put("against", against)
                            .put("alternative", target.target().alternative().word())
                            .put("pValue", target.pValue().orElse(Double.NaN)));
            target.target().units().ifPresent(units -> fields.put("units", units));
            targets.put(target.name(), fields);
        }
        return targets;
    }

    private static Json tests(List<TermTest> tests) {
        Json json = Json.object();
        tests.forEach(test -> json.put(test.name(), json(test)));
        return json;
    }

    private static Json json(TermTest test) {
        Json fields = Json.object().put("statistic", test.statistic()).put("degreesOfFreedom", test.degreesOfFreedom());
        test.denominatorDegreesOfFreedom().ifPresent(freedom -> fields.put("denominatorDegreesOfFreedom", freedom));
        return fields.put("pValue", test.pValue());
    }

    private static List<Json> outliers(FitResult fit) {
        return fit.residuals().stream()
                .filter(Residual::standsOut)
                .map(residual -> Json.object().put("row", residual.line()).put("residual", residual.value()))
                .toList();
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
