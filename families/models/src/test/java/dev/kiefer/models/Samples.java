package dev.kiefer.models;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.region.Batch;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Spec;
import dev.kiefer.engine.Study;
import dev.kiefer.testkit.ProblemContract;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One small model of each kind, on x from 1 to 3. */
final class Samples {
    /** The contracts' engine, which stands in for the criteria that this module cannot depend on. */
    static final Kiefer KIEFER = new ProblemContract() {
        @Override
        protected Problem problem() {
            return Samples.problem(choice());
        }

        Kiefer withStandIns() {
            return engine();
        }
    }.withStandIns();

    private Samples() {}

    static Stream<ModelSpec> nonlinear() {
        return Stream.of(
                ModelSpec.of(Spec.of("nonlinear").with("predictor", "e0 + top*x^h/(half^h + x^h)"))
                        .parameters(0.2, 3, 1.5, 2),
                ModelSpec.of(Spec.of("nonlinear").with("predictor", "a - b*x^h"))
                        .family("poisson")
                        .parameters(3, 1, 0.8),
                ModelSpec.of(Spec.of("nonlinear").with("predictor", "b*(x - a)").with("coding", "centered"))
                        .family("binomial")
                        .link("probit")
                        .parameters(1.2, 0.3));
    }

    static ModelSpec multinomial(String link) {
        return ModelSpec.of(Spec.of("multinomial")
                        .with("link", link)
                        .with("formulas", List.of("~ x", "~ 1", "~ x"))
                        .with("common", "~ log(x)"))
                .parameters(-1.5, 0.2, 0.1, 0.8, 0.3, -0.4);
    }

    static ModelSpec choice() {
        return ModelSpec.of(Spec.of("choice")
                        .with("formula", "~ x + I(x^2) + offset(x/4)")
                        .with("alternatives", 4))
                .parameters(1, -0.4);
    }

    static ModelSpec choiceWithOptOut() {
        return ModelSpec.of(Spec.of("choice")
                        .with("formula", "~ x + I(x^2) + offset(x/4)")
                        .with("alternatives", 2)
                        .with("opt-out", true))
                .parameters(1, -0.4, 1.2);
    }

    static ModelSpec variance() {
        return ModelSpec.of(Spec.of("variance").with("formula", "~ x").with("log-variance", "~ x"))
                .parameters(1, 2, -1, 0.7);
    }

    static ModelSpec transformation(double lambda) {
        return ModelSpec.of(Spec.of("transformation")
                        .with("formula", "~ x")
                        .with("lambda", lambda)
                        .with("sigma", 0.12))
                .parameters(-0.6, 0.5);
    }

    static ModelSpec bothSides() {
        return ModelSpec.of(Spec.of("transformation")
                        .with("predictor", "v*x/(k + x)")
                        .with("lambda", 0.4)
                        .with("sigma", 0.3))
                .parameters(9, 2);
    }

    /** The models that are not one response from a family. */
    static Stream<ModelSpec> withOwnLaws() {
        return Stream.concat(
                Stream.of("baseline", "cumulative", "adjacent", "continuation").map(Samples::multinomial),
                Stream.of(
                        choice(),
                        choiceWithOptOut(),
                        variance(),
                        transformation(0),
                        transformation(0.5),
                        transformation(-0.4),
                        bothSides()));
    }

    static Stream<ModelSpec> all() {
        return Stream.concat(nonlinear(), withOwnLaws());
    }

    static Problem problem(ModelSpec model) {
        return Problem.builder().range("x", 1, 3).model(model).build();
    }

    static Study.Member member(ModelSpec model) {
        return KIEFER.study(problem(model)).first();
    }

    /** The points of one unit of a model, the first of them at a given x. */
    static List<double[]> points(Model model, double x) {
        return IntStream.range(0, model.unit().size())
                .mapToObj(run -> new double[] {1 + (x - 1 + 0.6 * run) % 2})
                .toList();
    }

    static double[] unit(List<double[]> points) {
        return points.stream().mapToDouble(point -> point[0]).toArray();
    }

    static double[][] information(Model model, double[] unit, double[] parameters) {
        double[][][] factor = new double[model.rank()][parameters.length][1];
        model.factor(Batch.of(unit), parameters, factor);
        return Matrices.gram(
                Arrays.stream(factor).map(column -> new Batch(column, 1).row(0)).toArray(double[][]::new));
    }
}
