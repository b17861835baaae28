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
import dev.kiefer.api.model.Divergence;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Term;
import dev.kiefer.api.numeric.Digits;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Field;
import dev.kiefer.models.internal.predictor.Law;
import dev.kiefer.models.internal.predictor.LinearPredictors;
import dev.kiefer.models.internal.predictor.ModelKeys;
import dev.kiefer.models.internal.predictor.PredictorDivergence;
import dev.kiefer.models.internal.predictor.PredictorLikelihood;
import dev.kiefer.models.internal.predictor.PredictorModel;
import dev.kiefer.models.internal.predictor.Predictors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A run has one of J outcomes, whose J − 1 logits are linear in the parameters. */
public final class Multinomial extends PredictorModel {
    private static final int MOST_OUTCOMES = 50;
    private static final Option<String> LINK = Option.choice(
                    "link", "the kind of logit", "baseline", "cumulative", "adjacent", "continuation")
            .orElse("baseline");
    private static final Option<List<Formula>> FORMULAS = Option.<List<Formula>>of(
                    "formulas",
                    "a formula for each logit, one fewer than the outcomes",
                    Option.Shape.LIST,
                    (node, given) -> node.items().stream()
                            .map(item -> Formula.read(item, given))
                            .toList())
            .requiring(
                    formulas -> !formulas.isEmpty() && formulas.size() < MOST_OUTCOMES,
                    "a list of 1 to " + (MOST_OUTCOMES - 1) + " formulas");
    private static final Option<Formula> COMMON = Formula.option(
                    "common", "terms that are added to every logit, with the same parameters")
            .optional();

    private final List<Formula> formulas;
    private final Optional<Formula> common;
    private final Predictors predictors;
    private final OutcomeLaw law;
    private final List<String> response;
    private final Map<String, String> description;

    private Multinomial(Options given) {
        formulas = given.get(FORMULAS);
        common = given.find(COMMON).map(Formula::withoutIntercept);
        List<String> names = new ArrayList<>();
        for (int j = 0; j < formulas.size(); j++) {
            names.addAll(ModelKeys.suffixed(formulas.get(j), Integer.toString(j + 1)));
        }
        common.ifPresent(formula -> names.addAll(formula.columns()));
        if (names.isEmpty()) {
            throw given.error(FORMULAS, "the logits have no terms", "Give them at least an intercept: ~ 1.");
        }
        predictors = new LinearPredictors(formulas, common, names);
        law = new OutcomeLaw(Logits.valueOf(given.get(LINK).toUpperCase(Locale.ROOT)));
        response = ModelKeys.responseColumns(
                given,
                Stream.concat(formulas.stream(), common.stream())
                        .flatMap(formula -> formula.response().stream())
                        .findFirst());
        if (response.size() != 1 && response.size() != formulas.size() + 1) {
            throw given.error(
                    ResponseTerm.OPTION,
                    "the response has " + response.size() + " columns, but there are " + (formulas.size() + 1)
                            + " outcomes, one more than the formulas",
                    "List a column of counts for each outcome, or name one column that holds the number of the outcome.");
        }
        description = ModelKeys.description(given, Map.of(), LINK, FORMULAS, COMMON);
    }

    public static Extension<Model> extension() {
        return Extension.of(
                Model.class,
                "multinomial",
                "a run has one of several outcomes, ordered or not",
                Multinomial::new,
                LINK,
                FORMULAS,
                COMMON,
                Scope.CODING,
                ResponseTerm.OPTION);
    }

    @Override
    public Predictors predictors() {
        return predictors;
    }

    @Override
    public Law law() {
        return law;
    }

    @Override
    public int rank() {
        return formulas.size();
    }

    @Override
    public List<String> outcomes() {
        return response.size() > 1
                ? response
                : IntStream.rangeClosed(1, rank() + 1)
                        .mapToObj(j -> "outcome " + j)
                        .toList();
    }

    @Override
    public int predictions(Response scale) {
        return scale == Response.MEAN ? rank() + 1 : rank();
    }

    @Override
    public Optional<InputException> objection(double[] unit, double[] parameters) {
        double[] logits = predict(unit, parameters, Response.PREDICTOR);
        for (int j = 1; j < logits.length && law.logits() == Logits.CUMULATIVE; j++) {
            if (logits[j] <= logits[j - 1] && Double.isFinite(logits[j] + logits[j - 1])) {
                return Optional.of(
                        ModelKeys.undefined(
                                "the cumulative logits cross: logit " + j + " is " + Digits.rounded(logits[j - 1], 4)
                                        + " and logit " + (j + 1) + " is " + Digits.rounded(logits[j], 4)
                                        + ", which leaves outcome " + (j + 1) + " no probability",
                                "Each logit must exceed the one before it everywhere. Narrow the ranges, change the parameters or their prior, or move the slopes to common."));
            }
        }
        return super.objection(unit, parameters);
    }

    /** The most by which a cumulative logit exceeds the next. */
    @Override
    public Optional<Field> strain(double[] parameters) {
        if (law.logits() != Logits.CUMULATIVE || rank() == 1) {
            return Optional.empty();
        }
        return Optional.of((units, out) -> {
            Batch logits = values(units, parameters);
            Arrays.fill(out, 0, units.size(), Double.NEGATIVE_INFINITY);
            for (int j = 1; j < rank(); j++) {
                for (int lane = 0; lane < units.size(); lane++) {
                    out[lane] = Math.max(out[lane], logits.column(j - 1)[lane] - logits.column(j)[lane]);
                }
            }
        });
    }

    @Override
    public Node completeRival(Node rival, Node own) {
        Node complete = Divergence.inheriting(rival, own, "type");
        return ModelKeys.isOfType(complete, own)
                ? Divergence.inheriting(complete, own, LINK.name(), FORMULAS.name())
                : complete;
    }

    @Override
    public Divergence divergence(Model rival) {
        if (!(rival instanceof Multinomial other) || other.rank() != rank()) {
            throw Divergence.refusal(
                    "the model has " + (rank() + 1) + " outcomes, but the rival does not",
                    "Make the rival multinomial, with " + rank() + " formulas.");
        }
        return new PredictorDivergence(this, other.predictors, other.law, law.against(other.law), true);
    }

    @Override
    public Optional<Observation> observe(Table data, int[] rows, List<double[]> points) {
        int row = rows[0];
        int[] columns = response.stream().mapToInt(data::column).toArray();
        if (Arrays.stream(columns).allMatch(column -> data.isMissing(row, column))) {
            return Optional.empty();
        }
        double[] counts = new double[rank() + 1];
        if (columns.length == 1) {
            double outcome = data.number(row, columns[0]);
            if (outcome != Math.rint(outcome) || outcome < 1 || outcome > counts.length) {
                throw data.error(
                        row,
                        columns[0],
                        "is not one of the outcomes 1 to " + counts.length,
                        "Give the number of the outcome, or leave it empty if the run was not made.");
            }
            counts[(int) outcome - 1] = 1;
        }
        for (int j = 0; j < columns.length && columns.length > 1; j++) {
            if (data.isMissing(row, columns[j])) {
                throw data.error(
                        row,
                        columns[j],
                        "is missing, though the run has results",
                        "Write 0 for an outcome that did not occur.");
            }
            counts[j] = Cells.count(data, row, columns[j]);
        }
        return law.repeats(counts) == 0
                ? Optional.empty()
                : Optional.of(Observation.of(points.get(0), counts, law.repeats(counts)));
    }

    /** Starts from intercepts alone, in rising order so that cumulative logits do not cross. */
    @Override
    public Likelihood likelihood(List<Observation> observations) {
        return new PredictorLikelihood(this, observations) {
            @Override
            public double[] start(Optional<double[]> guess) {
                double[] start = new double[parameters().size()];
                for (int j = 0; j < rank() && law.logits() == Logits.CUMULATIVE; j++) {
                    double[] levels = new double[observations.size()];
                    Arrays.fill(levels, Math.log((j + 1.0) / (rank() - j)));
                    int first = formulas.subList(0, j).stream()
                            .mapToInt(formula -> formula.columns().size())
                            .sum();
                    match(
                            j,
                            levels,
                            start,
                            first,
                            first + formulas.get(j).columns().size());
                }
                return Double.isFinite(value(start)) ? start : guess.orElse(start);
            }
        };
    }

    @Override
    public double[] observed(double[] counts) {
        return Arrays.stream(counts).map(count -> count / law.repeats(counts)).toArray();
    }

    @Override
    public List<String> responseColumns() {
        return response;
    }

    @Override
    public Map<String, String> description() {
        return description;
    }

    /** A term has its parameters in all the logits. */
    @Override
    public List<Term> terms() {
        Map<String, Term> terms = new LinkedHashMap<>();
        int first = 0;
        for (Formula formula : Stream.concat(formulas.stream(), common.stream()).toList()) {
            for (Term term : formula.terms()) {
                terms.merge(
                        term.name(),
                        term.after(first),
                        (earlier, later) -> new Term(
                                term.name(),
                                Stream.concat(earlier.parameters().stream(), later.parameters().stream())
                                        .toList(),
                                term.variables(),
                                term.factors()));
            }
            first += formula.columns().size();
        }
        return List.copyOf(terms.values());
    }
}
