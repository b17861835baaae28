package dev.kiefer.models.internal.normal;

import dev.kiefer.api.Extension;
import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.Table;
import dev.kiefer.api.expression.Formula;
import dev.kiefer.api.expression.ResponseTerm;
import dev.kiefer.api.expression.Scope;
import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.api.fit.Observation;
import dev.kiefer.api.model.Divergence;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Term;
import dev.kiefer.api.numeric.Digits;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Field;
import dev.kiefer.models.internal.predictor.Curve;
import dev.kiefer.models.internal.predictor.Law;
import dev.kiefer.models.internal.predictor.ModelKeys;
import dev.kiefer.models.internal.predictor.PredictorDivergence;
import dev.kiefer.models.internal.predictor.PredictorModel;
import dev.kiefer.models.internal.predictor.Predictors;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A positive response that is normal after a Box-Cox transformation, whose power λ is estimated with the rest. */
public final class Transformation extends PredictorModel {
    private static final Option<Formula> FORMULA = Formula.option(
                    "formula", "the terms of the transformed response's mean, as in R")
            .optional();
    private static final Option<Node> SIGMA =
            stated("sigma", "the standard deviation of the transformed response: a number or a prior");
    private static final Option<Node> LAMBDA =
            stated("lambda", "the power of the transformation, 0 for the logarithm: a number or a prior");

    private final Optional<Formula> formula;
    private final Predictors predictors;
    private final Map<String, Node> stated = new LinkedHashMap<>();
    private final String response;
    private final Map<String, String> description;

    private Transformation(Options given) {
        formula = given.find(FORMULA);
        if (formula.isPresent() == given.node().find(Curve.PREDICTOR.name()).isPresent()) {
            throw given.error(
                    FORMULA,
                    "a transformation needs either a formula or a predictor",
                    "Give a formula to transform the response alone, or a predictor to transform both sides.");
        }
        if (formula.isPresent() && !Collections.disjoint(formula.get().columns(), BoxCoxPredictors.OWN)) {
            throw given.error(
                    FORMULA,
                    "sigma and lambda are parameters of the transformation, so no term can have those names",
                    "Rename the factor.");
        }
        predictors = formula.isPresent()
                ? BoxCoxPredictors.of(formula.get())
                : BoxCoxPredictors.of(Curve.read(given, BoxCoxPredictors.OWN));
        given.find(SIGMA).ifPresent(node -> stated.put(SIGMA.name(), node));
        given.find(LAMBDA).ifPresent(node -> stated.put(LAMBDA.name(), node));
        if (given.find(SIGMA).filter(Node::isScalar).map(given::number).orElse(1.0) <= 0) {
            throw given.error(
                    SIGMA, "sigma must be above zero", "Give the standard deviation of the transformed response.");
        }
        response = ModelKeys.responseColumn(given, formula.flatMap(Formula::response));
        description = ModelKeys.description(given, Map.of(), FORMULA, Curve.PREDICTOR);
    }

    private static Option<Node> stated(String name, String summary) {
        return Option.<Node>of(name, summary, Option.Shape.ANY, (node, given) -> node)
                .optional();
    }

    public static Extension<Model> extension() {
        return Extension.of(
                Model.class,
                "transformation",
                "a Box-Cox transformed response whose power is estimated too",
                Transformation::new,
                FORMULA,
                Curve.PREDICTOR.optional(),
                LAMBDA,
                SIGMA,
                Scope.CODING,
                ResponseTerm.OPTION);
    }

    @Override
    public Predictors predictors() {
        return predictors;
    }

    @Override
    public Law law() {
        return BoxCoxLaw.NORMAL;
    }

    @Override
    public int rank() {
        return 3;
    }

    @Override
    public double effort() {
        return 2;
    }

    @Override
    public List<String> outcomes() {
        return List.of("median");
    }

    @Override
    public Map<String, Node> statedParameters() {
        return Collections.unmodifiableMap(stated);
    }

    @Override
    public Optional<InputException> objection(double[] unit, double[] parameters) {
        double[] at = values(Batch.of(unit), parameters).row(0);
        if (!(at[1] > 0)) {
            return Optional.of(ModelKeys.undefined(
                    "sigma is " + Digits.rounded(at[1], 4) + ", but must be above zero",
                    "Give it a prior on positive numbers, such as a lognormal one."));
        }
        if (BoxCoxLaw.strain(at[0], at[1], at[2]) > 0) {
            return Optional.of(ModelKeys.undefined(
                    "the transformed response has the mean " + Digits.rounded(at[0], 4) + ", but with lambda = "
                            + Digits.rounded(at[2], 4) + " it must stay at least " + Digits.rounded(BoxCoxLaw.MARGIN, 4)
                            + " sigma (" + Digits.rounded(BoxCoxLaw.MARGIN * at[1], 4) + ") "
                            + (at[2] > 0 ? "above" : "below") + " the edge of the transformation's range, "
                            + Digits.rounded(-1 / at[2], 4),
                    "Narrow the factors' ranges, or check the parameters, sigma and lambda."));
        }
        return super.objection(unit, parameters);
    }

    @Override
    public Optional<Field> strain(double[] parameters) {
        double sigma = parameters[parameters.length - 2];
        double lambda = parameters[parameters.length - 1];
        return Optional.of((units, out) -> {
            predict(units, parameters, Response.PREDICTOR, new double[][] {out});
            for (int lane = 0; lane < units.size(); lane++) {
                out[lane] = lambda == 0 ? -out[lane] : BoxCoxLaw.strain(out[lane], sigma, lambda);
            }
        });
    }

    @Override
    public Node completeRival(Node rival, Node own) {
        Node complete = Divergence.inheriting(rival, own, "type");
        boolean hasTerms = rival.find(Curve.PREDICTOR.name())
                .or(() -> rival.find(FORMULA.name()))
                .isPresent();
        return hasTerms || !ModelKeys.isOfType(complete, own)
                ? complete
                : Divergence.inheriting(complete, own, FORMULA.name(), Curve.PREDICTOR.name());
    }

    @Override
    public Divergence divergence(Model rival) {
        if (!(rival instanceof Transformation other)) {
            throw Divergence.refusal(
                    "the model transforms its response, but the rival does not",
                    "Leave the rival's type out; bounds: {lambda: [1, 1]} keeps its response untransformed.");
        }
        return new PredictorDivergence(this, other.predictors, law(), BoxCoxLaw::divergence, false);
    }

    @Override
    public Optional<Observation> observe(Table data, int[] rows, List<double[]> points) {
        int column = data.column(response);
        if (data.isMissing(rows[0], column)) {
            return Optional.empty();
        }
        double value = data.number(rows[0], column);
        if (value <= 0) {
            throw data.error(
                    rows[0],
                    column,
                    "is not positive, so it has no Box-Cox transformation",
                    "Correct it, or add a constant to every response.");
        }
        return Optional.of(Observation.of(points.get(0), new double[] {value}, 1));
    }

    @Override
    public Likelihood likelihood(List<Observation> observations) {
        return new BoxCoxLikelihood(this, observations);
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
        return formula.map(Formula::terms).orElse(List.of());
    }
}
