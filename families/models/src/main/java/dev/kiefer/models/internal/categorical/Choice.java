package dev.kiefer.models.internal.categorical;

import dev.kiefer.api.Extension;
import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.Table;
import dev.kiefer.api.expression.Formula;
import dev.kiefer.api.expression.ResponseTerm;
import dev.kiefer.api.expression.Scope;
import dev.kiefer.api.fit.Cells;
import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.api.fit.Observation;
import dev.kiefer.api.internal.Scatter;
import dev.kiefer.api.model.Divergence;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.models.internal.predictor.Law;
import dev.kiefer.models.internal.predictor.ModelKeys;
import dev.kiefer.models.internal.predictor.PredictorDivergence;
import dev.kiefer.models.internal.predictor.PredictorLikelihood;
import dev.kiefer.models.internal.predictor.PredictorModel;
import dev.kiefer.models.internal.predictor.Predictors;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** A respondent picks one alternative from a set, each with a chance in proportion to the exponential of its utility. */
public final class Choice extends PredictorModel implements Scatter.Source {
    private static final int MOST_ALTERNATIVES = 50;
    private static final OutcomeLaw LAW = new OutcomeLaw(Logits.BASELINE);
    private static final Option<Formula> FORMULA = Formula.option(
                    "formula",
                    "the terms of an alternative's utility; an intercept cancels, and first categories are baselines")
            .requiring(
                    formula -> !formula.withoutIntercept().columns().isEmpty(),
                    "a formula with a term besides the intercept");
    private static final Option<Integer> ALTERNATIVES = Option.integer(
                    "alternatives", "the number of alternatives in a choice set")
            .requiring(count -> count >= 2 && count <= MOST_ALTERNATIVES, "from 2 to " + MOST_ALTERNATIVES);

    private final UtilityDifferences utilities;
    private final UnitShape shape;
    private final String response;
    private final Map<String, String> description;

    private Choice(Options given) {
        utilities = new UtilityDifferences(given.get(FORMULA).withoutIntercept(), given.get(ALTERNATIVES));
        shape = UnitShape.group("set", utilities.alternatives())
                .withDistinctPoints()
                .countedAsOneRun();
        response = ModelKeys.responseColumn(given, utilities.formula().response());
        description = ModelKeys.description(given, Map.of(), FORMULA, ALTERNATIVES);
    }

    public static Extension<Model> extension() {
        return Extension.of(
                Model.class,
                "choice",
                "sets of alternatives under the multinomial logit",
                Choice::new,
                FORMULA,
                ALTERNATIVES,
                Scope.CODING,
                ResponseTerm.OPTION);
    }

    @Override
    public Predictors predictors() {
        return utilities;
    }

    @Override
    public Law law() {
        return LAW;
    }

    @Override
    public UnitShape unit() {
        return shape;
    }

    @Override
    public int rank() {
        return shape.size() - 1;
    }

    @Override
    public List<String> outcomes() {
        return List.of("probability");
    }

    /** On the scale of the predictor, an alternative's prediction is its utility. */
    @Override
    public void predict(Batch sets, double[] parameters, Response scale, double[][] out) {
        if (scale == Response.MEAN) {
            super.predict(sets, parameters, scale, out);
            return;
        }
        for (int a = 0; a < shape.size(); a++) {
            try (Scratch scratch = Scratch.open()) {
                Batch points = utilities.alternative(sets, a);
                utilities.formula().predictor(points, utilities.formula().view(points, scratch), parameters, out[a]);
            }
        }
    }

    @Override
    public void predictionGradients(Batch sets, double[] parameters, Response scale, double[][][] out) {
        if (scale == Response.MEAN) {
            super.predictionGradients(sets, parameters, scale, out);
            return;
        }
        for (int a = 0; a < shape.size(); a++) {
            utilities.formula().fill(utilities.alternative(sets, a), out[a]);
        }
    }

    @Override
    public Optional<Scatter> scatter(List<double[]> points, double[] parameters) {
        return Optional.of(utilities.scatter(points, parameters));
    }

    @Override
    public Node completeRival(Node rival, Node own) {
        return Divergence.inheriting(rival, own, "type", ALTERNATIVES.name());
    }

    @Override
    public Divergence divergence(Model rival) {
        if (!(rival instanceof Choice other) || other.rank() != rank()) {
            throw Divergence.refusal(
                    "the model is a choice among " + shape.size() + " alternatives, but the rival is not",
                    "Give the rival just a formula, so that it inherits the rest.");
        }
        return new PredictorDivergence(this, other.utilities, LAW, LAW.against(LAW), true);
    }

    /** An empty cell beside a chosen row means that the alternative was not chosen. */
    @Override
    public Optional<Observation> observe(Table data, int[] rows, List<double[]> points) {
        int column = data.column(response);
        if (Arrays.stream(rows).allMatch(row -> data.isMissing(row, column))) {
            return Optional.empty();
        }
        if (rows.length != shape.size()) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    data.location(rows[0]),
                    "the set that starts here has " + rows.length + " rows, but the model has " + shape.size()
                            + " alternatives",
                    "Give each set one row for each alternative, and a number of its own each time that it is shown.");
        }
        double[] chosen = Arrays.stream(rows)
                .mapToDouble(row -> !data.isMissing(row, column) && Cells.binary(data, row, column) ? 1 : 0)
                .toArray();
        if (LAW.repeats(chosen) != 1) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    data.location(rows[0]),
                    "the set that starts here has " + (int) LAW.repeats(chosen) + " chosen rows in column " + response,
                    "Write 1 on exactly one row of each set.");
        }
        return Optional.of(observation(points, chosen));
    }

    @Override
    public Observation simulate(List<double[]> points, double[] parameters, RandomGenerator random) {
        double[] set = points.stream().flatMapToDouble(Arrays::stream).toArray();
        return observation(points, LAW.draw(values(Batch.of(set), parameters), random));
    }

    private static Observation observation(List<double[]> points, double[] chosen) {
        return new Observation(
                points,
                Arrays.stream(chosen).mapToObj(cell -> new double[] {cell}).toList(),
                1);
    }

    @Override
    public Likelihood likelihood(List<Observation> observations) {
        return new PredictorLikelihood(this, observations);
    }

    @Override
    public List<String> responseColumns() {
        return List.of(response);
    }

    @Override
    public Map<String, String> description() {
        return description;
    }
}
