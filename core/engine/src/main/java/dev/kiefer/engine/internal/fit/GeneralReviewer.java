package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.model.Model;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;

/** Reviews the fit of any model, from what every likelihood supplies. */
final class GeneralReviewer {
    static final String NEAR_EDGE =
            "The best fit lies at the edge of what the model allows, where standard errors and intervals do not hold. Another link may avoid the edge.";

    private GeneralReviewer() {}

    static Review of(Estimator estimator, Estimate estimate, Results results) {
        return new Review(
                limits(estimator, estimate),
                false,
                true,
                false,
                degreesOfFreedom(results, estimate.values()),
                List.of(),
                estimator.maximiser().isAtEdge(estimator.likelihood()) ? List.of(NEAR_EDGE) : List.of());
    }

    /** Where no linear forms describe the separation, all the terms grow together, away from zero. */
    static List<Limits> limits(Estimator estimator, Estimate estimate) {
        int parameters = estimate.values().length;
        if (!estimate.separated()) {
            return Collections.nCopies(parameters, Limits.WALD);
        }
        List<double[]> forms = estimator.separationForms();
        List<Limits> limits = forms.isEmpty() ? List.of() : new Separation(forms).openEnds(parameters);
        return limits.stream().anyMatch(Limits::runsAway)
                ? limits
                : Arrays.stream(estimate.values())
                        .mapToObj(value -> Limits.runningAway(value <= 0, value >= 0))
                        .toList();
    }

    /** A run whose several means sum to one is a draw among outcomes, and the saturated model has all but one of them free. */
    private static OptionalInt degreesOfFreedom(Results results, double[] parameters) {
        Model model = results.member().model();
        if (model.unit().runsPerUnit() > 1) {
            return OptionalInt.empty();
        }
        double[] means =
                model.predict(results.units(results.observations().get(0)).get(0), parameters, Model.Response.MEAN);
        return means.length > 1 && Math.abs(Arrays.stream(means).sum() - 1) < 1e-9
                ? OptionalInt.of(results.observations().size() * (means.length - 1) - parameters.length)
                : OptionalInt.empty();
    }
}
