package dev.kiefer.engine;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Akaike's weights, which are in proportion to exp(−AIC/2). */
final class ModelWeights {

    private ModelWeights() {}

    static Map<String, Double> of(List<FitResult> fits) {
        if (fits.stream().anyMatch(fit -> fit.aic().isEmpty())
                || fits.stream().map(ModelWeights::sample).distinct().count() != 1) {
            return Map.of();
        }
        double least =
                fits.stream().mapToDouble(fit -> fit.aic().orElseThrow()).min().orElseThrow();
        ToDoubleFunction<FitResult> support = fit -> Math.exp((least - fit.aic().orElseThrow()) / 2);
        double total = fits.stream().mapToDouble(support).sum();
        Map<String, Double> weights = new LinkedHashMap<>();
        fits.forEach(fit -> weights.put(fit.study().first().name(), support.applyAsDouble(fit) / total));
        return Collections.unmodifiableMap(weights);
    }

    /** What a likelihood is of. A probability of counts cannot be compared with a density. */
    private record Sample(Set<String> columns, int runs, boolean isCounted) {}

    private static Sample sample(FitResult fit) {
        Model run = fit.model().predictive();
        return new Sample(
                Set.copyOf(run.responseColumns()),
                fit.runs().size(),
                run instanceof Univariate one
                        ? !one.family().estimatesDispersion()
                        : run.predictions(Model.Response.MEAN) > 1);
    }
}
