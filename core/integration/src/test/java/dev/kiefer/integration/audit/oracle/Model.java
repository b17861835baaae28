package dev.kiefer.integration.audit.oracle;

import java.util.List;

/** What a unit tells about the parameters. */
interface Model {
    List<String> parameters();

    /** Rows g whose Σ g g′ is the information of a unit. */
    double[][] information(double[][] unit, double[] theta);

    /** The gradient, by the parameters, of each mean that a run predicts. */
    default double[][] predictions(double[] run, double[] theta) {
        throw new UnsupportedOperationException("the oracle has no predictions for this model");
    }

    static Model read(Entry model, Region region) {
        String type = model.get("type", "glm").text();
        return switch (type) {
            case "glm", "nonlinear" -> new Curve(model, region);
            case "glmm" -> new Blocks(model, region);
            case "multinomial" -> new Multinomial(model, region);
            case "choice" -> new Choice(new Formula(model.get("formula").text(), model, region, false));
            case "variance" ->
                new Variance(
                        new Formula(model.get("formula").text(), model, region, true),
                        new Formula(model.get("log-variance").text(), model, region, true));
            case "transformation" ->
                new Transformation(new Formula(model.get("formula").text(), model, region, true));
            default -> throw new IllegalArgumentException(type);
        };
    }
}
