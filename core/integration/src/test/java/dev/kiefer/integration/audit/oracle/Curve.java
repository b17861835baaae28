package dev.kiefer.integration.audit.oracle;

import java.util.List;
import java.util.stream.Stream;

/** A generalized linear or nonlinear model: the information of a run is u ∇η ∇η′. */
final class Curve implements Model {
    final Response response;

    private final List<String> parameters;
    private final Formula formula;
    private final Term predictor;

    Curve(Entry model, Region region) {
        response = new Response(model);
        if (model.has("formula")) {
            formula = new Formula(model.get("formula").text(), model, region, true);
            parameters = formula.names("");
            predictor = null;
        } else {
            formula = null;
            parameters = model.get("parameters").keys();
            predictor = Expression.of(
                    model.get("predictor").text(),
                    Stream.concat(region.names.stream(), parameters.stream()).toList());
        }
    }

    @Override
    public List<String> parameters() {
        return parameters;
    }

    boolean isNonlinear() {
        return formula == null;
    }

    double eta(double[] run, double[] theta) {
        return formula != null ? Vectors.dot(formula.row(run), theta) : predictor.at(Vectors.join(run, theta));
    }

    Response.Mean mean(double[] run, double[] theta) {
        return response.mean(eta(run, theta));
    }

    double[] gradient(double[] run, double[] theta) {
        return formula != null ? formula.row(run) : predictor.gradient(Vectors.join(run, theta), run.length);
    }

    @Override
    public double[][] information(double[][] unit, double[] theta) {
        double[] gradient = gradient(unit[0], theta);
        double eta = formula != null ? Vectors.dot(gradient, theta) : eta(unit[0], theta);
        return new double[][] {Vectors.times(response.root(response.mean(eta)), gradient)};
    }

    @Override
    public double[][] predictions(double[] run, double[] theta) {
        return new double[][] {Vectors.times(mean(run, theta).slope(), gradient(run, theta))};
    }
}
