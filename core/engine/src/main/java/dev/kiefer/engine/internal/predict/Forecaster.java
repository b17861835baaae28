package dev.kiefer.engine.internal.predict;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Table;
import dev.kiefer.api.Workers;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Region;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.Prediction;
import dev.kiefer.engine.PredictionResult;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.fit.Coverage;
import dev.kiefer.engine.internal.result.PredictionRecord;
import dev.kiefer.engine.internal.study.ModelName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The pipeline of {@code predict}. */
public final class Forecaster {

    /** Predicts at the rows of a table; for choices, in each of its sets. */
    public PredictionResult at(FitResult fit, Table settings) {
        if (settings.rows() == 0) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    new Location(settings.source(), 0),
                    "the table has no settings to predict at",
                    "Add a row for each, under the names of the factors.");
        }
        return forEachModel(
                fit,
                Optional.empty(),
                settings.notes(),
                own -> groups(own.study(), settings).stream()
                        .flatMap(rows -> predict(own, settings, rows).stream())
                        .toList());
    }

    /** Predicts at the setting in the region where the fitted mean is highest or lowest. */
    public PredictionResult best(FitResult fit, PredictionResult.Extreme extreme, Workers workers) {
        return forEachModel(
                fit, Optional.of(extreme), List.of(), own -> own.predict(BestSetting.of(own, extreme, workers)));
    }

    private static PredictionResult forEachModel(
            FitResult fit,
            Optional<PredictionResult.Extreme> best,
            List<String> notes,
            Function<FitResult, List<Prediction>> predictor) {
        List<PredictionResult> results = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>(fit.warnings());
        warnings.addAll(notes);
        for (FitResult own : fit.models().isEmpty() ? List.of(fit) : fit.models()) {
            List<Prediction> predictions =
                    ModelName.of(own.study(), own.study().first()).during(() -> predictor.apply(requireEstimates(own)));
            List<String> cautions = cautions(own, predictions);
            warnings.addAll(cautions);
            results.add(new PredictionRecord(
                    own,
                    predictions,
                    best,
                    List.of(),
                    Stream.concat(own.warnings().stream(), cautions.stream()).toList()));
        }
        return new PredictionRecord(
                fit,
                results.get(0).predictions(),
                best,
                fit.models().isEmpty() ? List.of() : List.copyOf(results),
                List.copyOf(warnings));
    }

    private static FitResult requireEstimates(FitResult fit) {
        if (fit.coefficients().stream().allMatch(each -> Double.isInfinite(each.standardError()))) {
            throw new InputException(
                    InputException.Kind.INESTIMABLE,
                    fit.study().first().source().location(),
                    "the results have only one outcome, so there is no fitted model to predict from",
                    "Make runs at settings further out, which the next command can choose.");
        }
        return fit;
    }

    /** Single runs, even of a model of blocks. A table of alternatives that does not number its sets is one set. */
    private static List<List<Integer>> groups(Study study, Table settings) {
        DesignTables tables = DesignTables.of(study);
        IntStream rows = IntStream.range(0, settings.rows());
        if (!study.unit().isChoiceSet()) {
            return rows.mapToObj(List::of).toList();
        }
        return tables.find(settings, study.unit().name()).isPresent()
                ? tables.groups(settings)
                : List.of(rows.boxed().toList());
    }

    private static List<Prediction> predict(FitResult fit, Table settings, List<Integer> rows) {
        Location place = settings.location(rows.get(0));
        List<double[]> points = DesignTables.of(fit.study()).points(settings, rows).stream()
                .filter(point -> !Double.isNaN(point[0]))
                .toList();
        Model model = fit.model().predictive();
        if (points.size() != model.unit().size()) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    place,
                    "the set that starts here has " + points.size() + " alternatives, but the model has "
                            + model.unit().size(),
                    "Give each set a row for each alternative, and number several sets in a column called set.");
        }
        double[] unit = points.stream().flatMapToDouble(Arrays::stream).toArray();
        List<Prediction> predictions = fit.predict(unit);
        Optional<InputException> objection = model.objection(unit, fit.estimates());
        boolean isDefined = predictions.stream().allMatch(each -> Double.isFinite(each.mean()));
        // A fit on a boundary gives some of its own runs a mean that no design could use.
        if (!isDefined || (objection.isPresent() && !wasMade(fit, unit))) {
            throw new InputException(
                    InputException.Kind.UNDEFINED,
                    place,
                    "the fitted model gives no possible mean at "
                            + fit.study().region().describe(unit)
                            + objection.map(why -> ": " + why.reason()).orElse(""),
                    "Predict at settings nearer to those of the runs.");
        }
        return predictions;
    }

    private static boolean wasMade(FitResult fit, double[] point) {
        return fit.runs().stream().anyMatch(run -> Arrays.equals(run.point(), point));
    }

    private static List<String> cautions(FitResult fit, List<Prediction> predictions) {
        List<Factor> factors = fit.study().region().factors();
        Coverage coverage = new Coverage(factors, fit.runs().stream().map(FitResult.Run::point));
        List<String> beyond = IntStream.range(0, factors.size())
                .mapToObj(j -> predictions.stream()
                        .flatMap(each -> coverage.beyond(factors.get(j), each.point()[j]).stream())
                        .findFirst())
                .flatMap(Optional::stream)
                .toList();
        List<String> cautions = new ArrayList<>();
        if (!beyond.isEmpty()) {
            cautions.add(
                    "A setting lies outside " + String.join(", and outside ", beyond)
                            + ". Its prediction rests on the shape of the model where nothing was measured, which the interval does not allow for.");
        }
        Region region = fit.study().region();
        predictions.stream()
                .filter(each -> !each.isOptOut())
                .map(Prediction::point)
                .filter(point -> beyond.isEmpty() && !region.contains(point) && !wasMade(fit, point))
                .findFirst()
                .ifPresent(point -> cautions.add("The problem's ranges or constraints do not allow "
                        + region.describe(point) + ". The model may mean nothing there."));
        if (fit.separation() || fit.boundary()) {
            cautions.add(
                    (fit.separation() ? "The data are separated" : "The fit is on a boundary")
                            + ", so the intervals of predictions are rough. A target of type mean gets the profile likelihood's.");
        }
        return cautions;
    }
}
