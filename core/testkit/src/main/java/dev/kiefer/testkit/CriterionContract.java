package dev.kiefer.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.MatrixCriterion;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Study;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

/** What every {@link Criterion} must do. It is tried on the problem's first model, at the mean of its prior. */
public abstract class CriterionContract extends ObjectiveContract {
    @Override
    final Objective objective(Study study, Setting setting) {
        return study.first()
                .criterion()
                .objective(setting, study.first().prior().mean());
    }

    /** Twice the information is worth twice the runs: F(c M) = F(M) + log c. */
    @Test
    public void functionOfTheMatrixIsHomogeneous() {
        withMatrix((criterion, information) -> {
            Information fourfold = Information.ofRoot(Matrices.times(2, information.root()), SMOOTHING);
            Numerics.assertClose(
                    "the gain in the objective from four times the information",
                    criterion.objective(fourfold) - criterion.objective(information),
                    Math.log(4),
                    tolerance());
        });
    }

    /** Scaling column j of the root by √(1 + t) adds t lⱼlⱼ′ to M, so the objective changes at the rate lⱼ′ ∇ lⱼ. */
    @Test
    public void gradientByTheMatrixMatchesFiniteDifferences() {
        withMatrix((criterion, information) -> {
            double[][] columns = Matrices.transpose(information.root());
            for (int j = 0; j < columns.length; j++) {
                int scaled = j;
                double expected = Numerics.derivative(
                        amount -> {
                            double[][] moved = Matrices.times(1, columns);
                            Columns.scale(moved[scaled], Math.sqrt(1 + amount), columns[scaled], columns.length);
                            return criterion.objective(Information.ofRoot(Matrices.transpose(moved), SMOOTHING));
                        },
                        0,
                        1e-3);
                Numerics.assertClose(
                        "the gradient along column " + j + " of the root",
                        Columns.dot(
                                columns[j],
                                Matrices.times(criterion.gradient(information), columns[j]),
                                columns.length),
                        expected,
                        tolerance());
            }
        });
    }

    @Test
    public void givesACertifiedDesignThatNoRandomOneBeats() {
        DesignResult result = engine().design(problem());
        assertThat(result.value()).as("the value").isFinite();
        assertThat(result.certificate().efficiencyAtLeast())
                .as("the certified efficiency")
                .isBetween(0.999, 1.0);
        withSetting((study, setting) -> {
            Criterion criterion = study.first().criterion();
            double[] parameters = study.first().prior().mean();
            if (study.first().prior().isFixed()) {
                assertThat(setting.objectiveOf(criterion, parameters, result.design()))
                        .as("the objective of the optimum")
                        .isGreaterThan(setting.objectiveOf(criterion, parameters, design(study, 5)));
            }
        });
    }

    /** Criteria that are not functions of the matrix have only the checks on their objective. */
    private void withMatrix(BiConsumer<MatrixCriterion, Information> check) {
        withSetting((study, setting) -> {
            double[] parameters = study.first().prior().mean();
            if (study.first().criterion() instanceof MatrixCriterion criterion) {
                check.accept(
                        criterion.at(parameters),
                        Information.ofRoot(
                                setting.information(design(study, 6), parameters)
                                        .orElseThrow()
                                        .root(),
                                SMOOTHING));
            }
        });
    }
}
