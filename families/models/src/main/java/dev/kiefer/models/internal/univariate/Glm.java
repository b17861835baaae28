package dev.kiefer.models.internal.univariate;

import dev.kiefer.api.Extension;
import dev.kiefer.api.InputException;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.expression.Formula;
import dev.kiefer.api.expression.ResponseTerm;
import dev.kiefer.api.expression.Scope;
import dev.kiefer.api.fit.ResponseForm;
import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Link;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.PredictorRange;
import dev.kiefer.api.model.Term;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.model.Weighting;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Field;
import dev.kiefer.models.internal.predictor.ModelKeys;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A generalized linear model: one run's factor is √u f(x), where u is the weight at η = f(x)′θ + offset(x). */
public final class Glm implements Univariate {
    private static final Option<Family> FAMILY = Weighting.FAMILY.orElse("normal");
    private static final Option<Formula> FORMULA = Formula.option(
                    "formula", "the terms of the predictor, as in R: y ~ x1*x2 + I(x1^2)")
            .requiring(formula -> !formula.columns().isEmpty(), "a formula with at least one term");

    private final Formula formula;
    private final Weighting weighting;
    private final Optional<ResponseTerm> response;
    private final Map<String, String> description;

    private Glm(Options given) {
        weighting = Weighting.read(given, FAMILY);
        formula = given.get(FORMULA);
        response = ModelKeys.response(given, formula.response());
        ModelKeys.checkFamily(given, weighting, response);
        description = ModelKeys.description(given, weighting.description(), FORMULA);
    }

    public static Extension<Model> extension() {
        return Extension.of(
                        Model.class,
                        "glm",
                        "a generalized linear model of independent runs",
                        Glm::new,
                        FAMILY,
                        Weighting.LINK,
                        FORMULA,
                        Scope.CODING,
                        ResponseTerm.OPTION)
                .asDefault();
    }

    @Override
    public List<String> parameters() {
        return formula.columns();
    }

    @Override
    public void factor(Batch units, double[] parameters, double[][][] factor) {
        try (Scratch scratch = Scratch.open()) {
            double[][] columns = formula.view(units, scratch);
            double[] predictors = scratch.column();
            double[] roots = scratch.column();
            formula.predictor(units, columns, parameters, predictors);
            weighting.roots(predictors, roots, units.size());
            for (int j = 0; j < columns.length; j++) {
                Columns.multiply(factor[0][j], roots, columns[j], units.size());
            }
        }
    }

    @Override
    public void factorAcross(double[] unit, Batch draws, double[][][] factor) {
        try (Scratch scratch = Scratch.open()) {
            double[] predictors = scratch.column();
            double[] roots = scratch.column();
            double[] row = formula.predictorAcross(unit, draws, predictors);
            weighting.roots(predictors, roots, draws.size());
            for (int j = 0; j < row.length; j++) {
                Columns.scale(factor[0][j], row[j], roots, draws.size());
            }
        }
    }

    @Override
    public void predict(Batch units, double[] parameters, Response scale, double[][] out) {
        double[] values = out[0];
        try (Scratch scratch = Scratch.open()) {
            formula.predictor(units, formula.view(units, scratch), parameters, values);
        }
        if (scale == Response.MEAN) {
            for (int lane = 0; lane < units.size(); lane++) {
                values[lane] = link().mean(values[lane]);
            }
        }
    }

    @Override
    public void predictionGradients(Batch units, double[] parameters, Response scale, double[][][] out) {
        formula.fill(units, out[0]);
        if (scale == Response.PREDICTOR) {
            return;
        }
        try (Scratch scratch = Scratch.open()) {
            double[] slopes = scratch.column();
            formula.predictor(units, out[0], parameters, slopes);
            for (int lane = 0; lane < units.size(); lane++) {
                slopes[lane] = link().slope(slopes[lane]);
            }
            for (int j = 0; j < parameters.length; j++) {
                Columns.multiply(out[0][j], out[0][j], slopes, units.size());
            }
        }
    }

    @Override
    public Optional<InputException> objection(double[] unit, double[] parameters) {
        Optional<InputException> undefinedTerm = formula.objection(unit);
        if (undefinedTerm.isPresent()) {
            return undefinedTerm;
        }
        double[] row = formula.row(unit);
        double size = 0;
        for (int j = 0; j < row.length; j++) {
            size += Math.abs(row[j] * parameters[j]);
        }
        return weighting.objection(formula.predictor(unit, parameters), size);
    }

    @Override
    public Optional<Field> strain(double[] parameters) {
        PredictorRange range = weighting.range();
        if (range.isWholeLine()) {
            return Optional.empty();
        }
        return Optional.of((units, out) -> {
            predict(units, parameters, Response.PREDICTOR, new double[][] {out});
            for (int lane = 0; lane < units.size(); lane++) {
                out[lane] = range.strain(out[lane]);
            }
        });
    }

    @Override
    public Optional<double[]> placeholder() {
        PredictorRange range = weighting.range();
        if (!weighting.isConstant() || (formula.hasOffset() && !range.isWholeLine())) {
            return Optional.empty();
        }
        double[] parameters = new double[formula.columns().size()];
        parameters[0] = formula.hasIntercept() ? range.inside(0.5) : 0;
        return range.contains(parameters[0]) ? Optional.of(parameters) : Optional.empty();
    }

    @Override
    public Family family() {
        return weighting.family();
    }

    @Override
    public Link link() {
        return weighting.link();
    }

    @Override
    public boolean isLinear() {
        return true;
    }

    @Override
    public boolean isFirstOrder() {
        return formula.isFirstOrder();
    }

    @Override
    public ResponseForm responseForm() {
        return response.map(ResponseTerm::asForm).orElse(ResponseForm.Y);
    }

    @Override
    public List<String> responseColumns() {
        return response.map(ResponseTerm::columns).orElse(ResponseForm.Y.columns());
    }

    @Override
    public Map<String, String> description() {
        return description;
    }

    @Override
    public List<Term> terms() {
        return formula.terms();
    }
}
