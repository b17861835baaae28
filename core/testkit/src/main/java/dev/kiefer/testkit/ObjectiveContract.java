package dev.kiefer.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.WorkerSource;
import dev.kiefer.engine.internal.formulation.Formulator;
import dev.kiefer.engine.internal.study.WorkingStudy;
import dev.kiefer.engine.internal.work.Session;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

/**
 * What every {@link Objective} must be for certificates to be true: the logarithm of a concave function of the weights that
 * is homogeneous of degree one, with the sensitivity as its derivative.
 */
public abstract class ObjectiveContract extends ProblemContract {
    /** The smoothing at which objectives with kinks are differentiated. */
    static final double SMOOTHING = 0.05;

    ObjectiveContract() {}

    abstract Objective objective(Study study, Setting setting);

    /** The relative error allowed in a derivative. An objective that runs a search of its own may need more. */
    protected double tolerance() {
        return 1e-5;
    }

    /** By Euler's theorem, this is so exactly when the function is homogeneous of degree one. */
    @Test
    public void sensitivityHasMeanOne() {
        withObjective((study, objective) -> {
            Design design = design(study, 1);
            Evaluation evaluation = evaluate(objective, design, SMOOTHING);
            double[] sensitivities = evaluation.sensitivity().at(design.units());
            Numerics.assertClose(
                    "the mean of the sensitivity",
                    Columns.dot(design.weights(), sensitivities, design.size()),
                    1,
                    tolerance());
            Numerics.assertClose(
                    "supportSensitivities",
                    new double[][] {evaluation.supportSensitivities()},
                    new double[][] {sensitivities},
                    tolerance());
        });
    }

    /** Moving weight α to a unit changes the objective at the rate s(x) − 1. */
    @Test
    public void sensitivityMatchesFiniteDifferences() {
        withObjective((study, objective) -> {
            Design design = design(study, 2);
            double[] sensitivities =
                    evaluate(objective, design, SMOOTHING).sensitivity().at(design.units());
            for (int i = 0; i < 4; i++) {
                int unit = i;
                double slope = Numerics.derivative(
                        share -> evaluate(objective, towards(design, unit, share), SMOOTHING)
                                .objective(),
                        0,
                        1e-2 * design.weight(unit));
                Numerics.assertClose(
                        "the sensitivity at " + study.region().describe(design.unit(unit)),
                        sensitivities[unit],
                        1 + slope,
                        tolerance() * (1 + Math.abs(slope)));
            }
        });
    }

    @Test
    public void hessianMatchesFiniteDifferences() {
        withObjective((study, objective) -> {
            Design design = design(study, 3);
            Evaluation evaluation = evaluate(objective, design, SMOOTHING);
            double[][] hessian = evaluation.hessian(evaluation.design().size());
            double expected = Numerics.derivative(
                    share -> {
                        double[] weights = design.weights();
                        weights[0] += share;
                        weights[1] -= share;
                        double[] sensitivities =
                                evaluation.at(design.withWeights(weights)).supportSensitivities();
                        return sensitivities[0] - sensitivities[1];
                    },
                    0,
                    1e-2 * design.weight(0));
            Numerics.assertClose(
                    "the curvature along an exchange of weight",
                    hessian[0][0] - 2 * hessian[0][1] + hessian[1][1],
                    expected,
                    1000 * tolerance() * (0.1 + Math.abs(expected)));
        });
    }

    @Test
    public void isConcave() {
        withObjective((study, objective) -> {
            for (int seed = 10; seed < 20; seed += 2) {
                Design one = design(study, seed);
                Design other = design(study, seed + 1);
                double between =
                        evaluate(objective, one.mixedWith(other, 0.5), 0).objective();
                double chord = (Math.exp(evaluate(objective, one, 0).objective() - between)
                                + Math.exp(evaluate(objective, other, 0).objective() - between))
                        / 2;
                assertThat(chord)
                        .as("the mean efficiency of two designs against their mixture")
                        .isLessThanOrEqualTo(1 + tolerance());
            }
        });
    }

    /** The equivalence theorem: no design η has an objective above the ceiling plus log ∫ s dη. */
    @Test
    public void sensitivityBoundsEveryOtherDesign() {
        withObjective((study, objective) -> {
            Design design = design(study, 4);
            Evaluation evaluation = evaluate(objective, design, SMOOTHING);
            for (int seed = 20; seed < 26; seed++) {
                Design other = design.mixedWith(design(study, seed), seed % 2 == 0 ? 1 : 0.05);
                double bound = evaluation.ceiling()
                        + Math.log(Columns.dot(
                                other.weights(), evaluation.sensitivity().at(other.units()), other.size()));
                assertThat(evaluate(objective, other, 0).objective())
                        .as("the objective of another design")
                        .isLessThanOrEqualTo(bound + tolerance());
            }
        });
    }

    final void withSetting(BiConsumer<Study, Setting> check) {
        WorkingStudy study = study();
        try (Session session = new Session(Settings.defaults(), WorkerSource.standard())) {
            check.accept(
                    study,
                    new Formulator(installed -> installed)
                            .evaluator(study, session)
                            .setting(0));
        }
    }

    /** An objective that is the worst of infinitely many cases is first given some, as it is in a search. */
    private void withObjective(BiConsumer<Study, Objective> check) {
        withSetting((study, setting) ->
                check.accept(study, objective(study, setting).sharpenedAt(design(study, 0))));
    }

    /** A random design with more than enough units to estimate everything. */
    static Design design(Study study, long seed) {
        List<double[]> units =
                units(study, 8 + 3 * study.first().model().parameters().size(), seed);
        return Design.of(
                units, new SplittableRandom(-seed).doubles(units.size(), 1, 3).toArray());
    }

    private static Design towards(Design design, int unit, double share) {
        double[] weights = design.weights();
        Columns.scale(weights, 1 - share, weights, weights.length);
        weights[unit] += share;
        return design.withWeights(weights);
    }

    private static Evaluation evaluate(Objective objective, Design design, double smoothing) {
        Evaluation evaluation = objective.at(design, smoothing);
        assertThat(evaluation.objective())
                .as("the objective of a random design")
                .isFinite();
        return evaluation;
    }
}
