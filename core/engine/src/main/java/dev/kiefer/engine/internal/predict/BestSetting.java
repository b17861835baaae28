package dev.kiefer.engine.internal.predict;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Workers;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Peak;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.PredictionResult;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.region.Regions;
import dev.kiefer.engine.internal.search.Discretisation;
import dev.kiefer.engine.internal.search.PeakFinder;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** Searches the region for the setting at which a fitted mean is highest or lowest, as thoroughly as for a certificate. */
final class BestSetting {

    private BestSetting() {}

    /** Of several outcomes, the first is the one that counts. */
    static double[] of(FitResult fit, PredictionResult.Extreme extreme, Workers workers) {
        Study study = fit.study();
        Model model = fit.model().predictive();
        requireSearchable(study);
        double[] estimates = fit.estimates();
        // A predictor still rises where its mean has rounded to the end of its range.
        Model.Response scale = model instanceof Univariate ? Model.Response.PREDICTOR : Model.Response.MEAN;
        double sign = (extreme == PredictionResult.Extreme.MAX ? 1 : -1) * direction(model, fit);
        Field field = (points, out) -> {
            try (Scratch scratch = Scratch.open()) {
                double[][] predictions = scratch.columns(model.predictions(scale));
                model.predict(points, estimates, scale, predictions);
                Columns.scale(out, sign, predictions[0], points.size());
            }
        };
        Discretisation space = new Discretisation(Regions.space(study.region(), UnitShape.RUN), study.source());
        PeakFinder finder = new PeakFinder(space, estimates.length, workers);
        double[] best = finder.peaks(standardised(field, finder.candidates()), List.of(), 0).stream()
                .map(Peak::unit)
                .findFirst()
                .orElseThrow(() -> undefined(study, ""));
        Optional<InputException> objection = model.objection(best, estimates);
        if (objection.isPresent() && !(fit.boundary() && Double.isFinite(field.at(best)))) {
            throw undefined(
                    study,
                    ": at " + study.region().describe(best) + ", "
                            + objection.get().reason());
        }
        return best;
    }

    /** The search is made for sensitivities, so the field is moved and scaled to run from about one to two. */
    private static Field standardised(Field field, List<double[]> sample) {
        DoubleSummaryStatistics values =
                Arrays.stream(field.at(sample)).filter(Double::isFinite).summaryStatistics();
        double spread = values.getMax() > values.getMin() ? values.getMax() - values.getMin() : 1;
        return Field.sum(List.of(field), new double[] {1 / spread}, 2 - values.getMax() / spread);
    }

    /** One if the mean rises with the predictor, and minus one if it falls, as under the inverse link. */
    private static double direction(Model model, FitResult fit) {
        return model instanceof Univariate one
                ? Math.copySign(
                        1,
                        one.link()
                                .slope(one.predict(
                                                fit.runs().get(0).point(), fit.estimates(), Model.Response.PREDICTOR)[
                                        0]))
                : 1;
    }

    private static void requireSearchable(Study study) {
        if (study.unit().isChoiceSet()) {
            throw new InputException(
                    InputException.Kind.UNSUPPORTED,
                    study.first().source().location(),
                    "no setting has a mean of its own, because the chance of an alternative depends on the others in its set",
                    "Give the alternatives to compare in a table, and predict at that.");
        }
        for (Factor factor : study.region().factors()) {
            if (!factor.isBounded()) {
                throw new InputException(
                        InputException.Kind.UNBOUNDED,
                        study.source().find("factors").orElseThrow().location(),
                        "the best setting cannot be sought in the infinite range of " + factor.name(),
                        "Give the factor the finite range in which it could be set.");
            }
        }
    }

    private static InputException undefined(Study study, String detail) {
        return new InputException(
                InputException.Kind.UNDEFINED,
                study.first().source().location(),
                "the fitted model has no best setting, because it does not give a possible mean throughout the region"
                        + detail,
                "Narrow the ranges to those of the runs, or use a link whose means are always possible, such as log or logit.");
    }
}
