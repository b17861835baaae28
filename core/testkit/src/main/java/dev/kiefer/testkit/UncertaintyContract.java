package dev.kiefer.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.criterion.Uncertainty;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.engine.Study;
import org.junit.jupiter.api.Test;

/** What every {@link Uncertainty} must do. The problem names it, and has a prior on a few points. */
public abstract class UncertaintyContract extends ObjectiveContract {
    @Override
    final Objective objective(Study study, Setting setting) {
        assertThat(study.first().prior().points())
                .as("the points of the problem's prior")
                .isPresent();
        return study.uncertainty()
                .objective(setting, study.first().criterion(), study.first().prior());
    }

    /** When the parameters are known, one design's efficiency against another is the criterion's own. */
    @Test
    public void onePointGivesTheLocalCriterion() {
        withSetting((study, setting) -> {
            Criterion criterion = study.first().criterion();
            double[] parameters = study.first().prior().mean();
            double local = gain(criterion.objective(setting, parameters), study);
            Numerics.assertClose(
                    "the log efficiency under a prior of one point",
                    gain(study.uncertainty().objective(setting, criterion, Prior.fixed(parameters)), study),
                    local,
                    tolerance());
        });
    }

    private static double gain(Objective objective, Study study) {
        return objective.at(design(study, 7)).objective()
                - objective.at(design(study, 8)).objective();
    }
}
