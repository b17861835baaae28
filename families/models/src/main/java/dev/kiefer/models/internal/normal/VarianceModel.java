package dev.kiefer.models.internal.normal;

import dev.kiefer.api.Extension;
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
import dev.kiefer.models.internal.predictor.Law;
import dev.kiefer.models.internal.predictor.LinearPredictors;
import dev.kiefer.models.internal.predictor.ModelKeys;
import dev.kiefer.models.internal.predictor.PredictorDivergence;
import dev.kiefer.models.internal.predictor.PredictorLikelihood;
import dev.kiefer.models.internal.predictor.PredictorModel;
import dev.kiefer.models.internal.predictor.Predictors;
import dev.kiefer.models.internal.predictor.UnitPredictors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A normal response with one formula for its mean and another for its log variance. */
public final class VarianceModel extends PredictorModel {
    private static final Option<Formula> FORMULA = Formula.option("formula", "the terms of the mean, as in R");
    private static final Option<Formula> LOG_VARIANCE = Formula.option(
                    "log-variance", "the terms of the log variance; ~ 1 for a constant one")
            .requiring(formula -> !formula.columns().isEmpty(), "a formula with at least one term");

    private final int meanTerms;
    private final List<Formula> formulas;
    private final Predictors predictors;
    private final String response;
    private final Map<String, String> description;

    private VarianceModel(Options given) {
        Formula mean = given.get(FORMULA);
        Formula logVariance = given.get(LOG_VARIANCE);
        meanTerms = mean.columns().size();
        List<String> names = new ArrayList<>(mean.columns());
        names.addAll(ModelKeys.suffixed(logVariance, LOG_VARIANCE.name()));
        formulas = List.of(mean, logVariance);
        predictors = new LinearPredictors(formulas, Optional.empty(), names);
        response = ModelKeys.responseColumn(given, mean.response());
        description = ModelKeys.description(given, Map.of(), FORMULA, LOG_VARIANCE);
    }

    public static Extension<Model> extension() {
        return Extension.of(
                Model.class,
                "variance",
                "a normal response with a model for its log variance",
                VarianceModel::new,
                FORMULA,
                LOG_VARIANCE,
                Scope.CODING,
                ResponseTerm.OPTION);
    }

    @Override
    public Predictors predictors() {
        return predictors;
    }

    @Override
    public Law law() {
        return SpreadLaw.NORMAL;
    }

    @Override
    public int rank() {
        return 2;
    }

    @Override
    public Node completeRival(Node rival, Node own) {
        boolean isOther =
                rival.find("family").isPresent() || (rival.find("type").isPresent() && !ModelKeys.isOfType(rival, own));
        return isOther ? rival : Divergence.inheriting(rival, own, "type", FORMULA.name(), LOG_VARIANCE.name());
    }

    @Override
    public Divergence divergence(Model rival) {
        UnitPredictors others = rival instanceof VarianceModel other
                ? other.predictors
                : NormalRival.of(rival)
                        .orElseThrow(() -> Divergence.refusal(
                                "the model's response is normal, but the rival's is not",
                                "Give the rival a formula and a log-variance, or the normal family."));
        return new PredictorDivergence(this, others, law(), SpreadLaw::divergence, false);
    }

    @Override
    public Optional<Observation> observe(Table data, int[] rows, List<double[]> points) {
        int column = data.column(response);
        return data.isMissing(rows[0], column)
                ? Optional.empty()
                : Optional.of(Observation.of(points.get(0), new double[] {data.number(rows[0], column)}, 1));
    }

    /** Starts from least squares, with a constant variance. */
    @Override
    public Likelihood likelihood(List<Observation> observations) {
        return new PredictorLikelihood(this, observations) {
            @Override
            public double[] start(Optional<double[]> guess) {
                double[] start = new double[parameters().size()];
                double[] levels = observations.stream()
                        .mapToDouble(seen -> seen.responses().get(0)[0])
                        .toArray();
                Arrays.fill(levels, Math.log(Math.max(match(0, levels, start, 0, meanTerms), 1e-200)));
                match(1, levels, start, meanTerms, start.length);
                return start;
            }
        };
    }

    @Override
    public List<String> responseColumns() {
        return List.of(response);
    }

    @Override
    public Map<String, String> description() {
        return description;
    }

    /** Those of the log variance are named as its parameters are, and contain none of the mean's. */
    @Override
    public List<Term> terms() {
        String suffix = ":" + LOG_VARIANCE.name();
        Stream<Term> spread = formulas.get(1).terms().stream()
                .map(term -> new Term(
                                term.name() + suffix,
                                term.parameters(),
                                term.variables().stream()
                                        .map(variable -> variable + suffix)
                                        .toList(),
                                term.factors())
                        .after(meanTerms));
        return Stream.concat(formulas.get(0).terms().stream(), spread).toList();
    }
}
