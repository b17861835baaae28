package dev.kiefer.models.internal.categorical;

import dev.kiefer.api.Extension;
import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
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
import dev.kiefer.api.internal.GroupScatter;
import dev.kiefer.api.model.Divergence;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Term;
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
import java.util.stream.IntStream;

/** A respondent picks one alternative from a set, each with a chance in proportion to the exponential of its utility. */
public final class Choice extends PredictorModel implements GroupScatter.Source {
    private static final int MOST_ALTERNATIVES = 50;

    /** Below this, the product of two weights of a scatter is lost to underflow. */
    private static final double LEAST_WEIGHT = 1e-150;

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

    private static final Option<Boolean> OPT_OUT = Option.of(
                    "opt-out",
                    "whether each set also offers to choose none, whose utility is the last parameter, (opt-out)",
                    Option.Shape.FLAG,
                    (node, given) -> node.flag())
            .optional();

    private final UtilityDifferences utilities;
    private final UnitShape shape;
    private final String response;
    private final Map<String, String> description;

    private Choice(Options given) {
        utilities = new UtilityDifferences(
                given.get(FORMULA).withoutIntercept(),
                given.get(ALTERNATIVES),
                given.find(OPT_OUT).orElse(false));
        UnitShape set = UnitShape.group("set", utilities.alternatives())
                .withDistinctPoints()
                .countedAsOneRun();
        UnitShape offered = utilities.hasOptOut() ? set.withOptOut() : set;
        shape = given.find(Preferences.OPTION).map(offered::withoutDominance).orElse(offered);
        response = ModelKeys.responseColumn(given, utilities.formula().response());
        description = ModelKeys.description(given, Map.of(), FORMULA, ALTERNATIVES, OPT_OUT, Preferences.OPTION);
    }

    public static Extension<Model> extension() {
        return Extension.of(
                Model.class,
                "choice",
                "sets of alternatives under the multinomial logit",
                Choice::new,
                FORMULA,
                ALTERNATIVES,
                OPT_OUT,
                Preferences.OPTION,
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
        return utilities.count();
    }

    @Override
    public List<String> outcomes() {
        return List.of("probability");
    }

    /** On the scale of the predictor, an alternative's prediction is its utility, less that of any opt-out. */
    @Override
    public void predict(Batch sets, double[] parameters, Response scale, double[][] out) {
        if (scale == Response.MEAN || shape.hasOptOut()) {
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
        if (scale == Response.MEAN || shape.hasOptOut()) {
            super.predictionGradients(sets, parameters, scale, out);
            return;
        }
        for (int a = 0; a < shape.size(); a++) {
            utilities.formula().fill(utilities.alternative(sets, a), out[a]);
        }
    }

    @Override
    public Optional<GroupScatter> scatter(List<double[]> points, double[] parameters) {
        return Optional.of(utilities.scatter(points, parameters))
                .filter(scatter -> Arrays.stream(scatter.weights()).allMatch(weight -> weight > LEAST_WEIGHT));
    }

    @Override
    public Node completeRival(Node rival, Node own) {
        return Divergence.inheriting(
                rival, own, "type", ALTERNATIVES.name(), OPT_OUT.name(), Preferences.OPTION.name());
    }

    @Override
    public Divergence divergence(Model rival) {
        if (!(rival instanceof Choice other) || other.rank() != rank() || other.shape.size() != shape.size()) {
            throw Divergence.refusal(
                    "the model is a choice among " + shape.size() + " alternatives"
                            + (shape.hasOptOut() ? " and an opt-out" : "") + ", but the rival is not",
                    "Give the rival just a formula, so that it inherits the rest.");
        }
        return new PredictorDivergence(this, other.utilities, LAW, LAW.against(LAW), true);
    }

    /** An empty cell beside a chosen row means that the alternative was not chosen. An opt-out with no row is chosen if no other is. */
    @Override
    public Optional<Observation> observe(Table data, int[] rows, List<double[]> points) {
        int column = data.column(response);
        if (Arrays.stream(rows).allMatch(row -> data.isMissing(row, column))) {
            return Optional.empty();
        }
        List<double[]> shown =
                points.stream().filter(point -> !Double.isNaN(point[0])).toList();
        requireRows(data.location(rows[0]), shown.size(), rows.length - shown.size());
        double[] chosen = new double[rank() + 1];
        for (int i = 0, next = 0; i < rows.length; i++) {
            boolean isChosen = !data.isMissing(rows[i], column) && Cells.binary(data, rows[i], column);
            chosen[Double.isNaN(points.get(i)[0]) ? rank() : next++] = isChosen ? 1 : 0;
        }
        if (rows.length < chosen.length && LAW.repeats(chosen) == 0) {
            chosen[rank()] = 1;
        }
        if (LAW.repeats(chosen) != 1) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    data.location(rows[0]),
                    "the set that starts here has " + (int) LAW.repeats(chosen) + " chosen rows in column " + response,
                    "Write 1 on exactly one row of each set, or leave all its cells empty if it was not answered."
                            + (shape.hasOptOut() || LAW.repeats(chosen) > 0
                                    ? ""
                                    : " If respondents could choose none, add opt-out: true to the model."));
        }
        return Optional.of(observation(shown, chosen));
    }

    private void requireRows(Location start, int alternatives, int optOuts) {
        if (alternatives == shape.size() && optOuts <= 1) {
            return;
        }
        String remedy =
                "Give each set one row for each alternative. If several people answered it, say who in a column called respondent.";
        if (alternatives == shape.size() + 1) {
            remedy = shape.hasOptOut()
                    ? "Leave the settings of the opt-out's row blank, or mark it with 1 in a column called opt-out."
                    : "Give each set one row for each alternative. If one row is for choosing none, add opt-out: true to the model.";
        }
        throw new InputException(
                InputException.Kind.INVALID,
                start,
                "the set that starts here has " + alternatives + " rows"
                        + (shape.hasOptOut() ? " with settings and " + optOuts + " without" : "")
                        + ", but the model has " + shape.size() + " alternatives"
                        + (shape.hasOptOut() ? " and an opt-out" : ""),
                remedy);
    }

    @Override
    public Observation simulate(List<double[]> points, double[] parameters, RandomGenerator random) {
        return simulate(points, 1, parameters, random).get(0);
    }

    /** The answers are pooled, as a count for each alternative. */
    @Override
    public List<Observation> simulate(List<double[]> points, int repeats, double[] parameters, RandomGenerator random) {
        double[] set = points.stream().flatMapToDouble(Arrays::stream).toArray();
        return List.of(observation(points, LAW.draw(values(Batch.of(set), parameters), repeats, random)));
    }

    /** An opt-out has no point, so its count follows that of the last alternative in one response. */
    private static Observation observation(List<double[]> points, double[] counts) {
        return new Observation(
                points,
                IntStream.range(0, points.size())
                        .mapToObj(a -> Arrays.copyOfRange(counts, a, a + 1 < points.size() ? a + 1 : counts.length))
                        .toList(),
                LAW.repeats(counts));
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

    @Override
    public List<Term> terms() {
        return utilities.formula().terms();
    }
}
