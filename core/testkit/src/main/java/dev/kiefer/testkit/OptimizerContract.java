package dev.kiefer.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.InputException;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.RuleStatus;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.Study;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** What every {@link Optimizer} must do. The problem names it as its algorithm. */
public abstract class OptimizerContract extends ProblemContract {
    /** The certified efficiency, against the best approximate design, that it must reach on the problem. */
    protected abstract double promisedEfficiency();

    @Test
    public void reachesThePromisedEfficiency() {
        assertThat(study().methods().algorithm())
                .as("the algorithm that the problem names")
                .isPresent();
        DesignResult result = engine().design(problem());
        assertAllowed(result);
        assertThat(result.certificate().efficiencyAtLeast())
                .as("the certified efficiency")
                .isBetween(promisedEfficiency(), 1.0);
    }

    @Test
    public void givesTheSameDesignOnAnyNumberOfThreads() {
        Design one = engine().design(problem(), Settings.defaults().withSeed(7).withThreads(1))
                .design();
        Design three = engine().design(
                        problem(), Settings.defaults().withSeed(7).withThreads(3))
                .design();
        assertThat(three.units()).as("the units on three threads").containsExactlyElementsOf(one.units());
        assertThat(three.weights()).as("the weights on three threads").isEqualTo(one.weights());
    }

    @Test
    public void givesAUsableDesignWhenItIsStoppedAtOnce() {
        DesignResult result = engine().design(problem(), Settings.defaults().withCancel(() -> true));
        assertAllowed(result);
        assertThat(result.certificate().efficiencyAtLeast())
                .as("the certified efficiency")
                .isBetween(0.0, 1.0);
    }

    /** An exact problem is asked without its runs, and an approximate one with some. */
    @Test
    public void refusesOrSolvesTheOtherKindOfDesign() {
        Study study = study();
        int runs = study.unit().runsIn(2 * study.first().model().parameters().size());
        Problem other = study.runs().isPresent()
                ? problem().without("runs", "existing", "max-replicates", "prior-information", "rules", "include")
                : problem().withRuns(runs);
        try {
            assertAllowed(engine().design(other));
        } catch (InputException refusal) {
            assertThat(refusal.kind()).as(refusal.getMessage()).isEqualTo(InputException.Kind.UNSUPPORTED);
        }
    }

    private static void assertAllowed(DesignResult result) {
        Study study = result.study();
        Design design = result.design();
        assertThat(design.units())
                .as("the units of the design")
                .allMatch(study.region().space(study.unit())::allows);
        assertThat(design.isExact())
                .as("whether the design is exact")
                .isEqualTo(study.runs().isPresent());
        assertThat(result.rules()).as("the rules").allMatch(RuleStatus::holds);
        if (design.isExact()) {
            assertThat(study.unit().runsIn(design))
                    .as("the runs")
                    .isEqualTo(study.runs().getAsInt());
            assertThat(Arrays.stream(design.counts()))
                    .as("the counts")
                    .allMatch(count -> count <= study.maxReplicates());
        }
    }
}
