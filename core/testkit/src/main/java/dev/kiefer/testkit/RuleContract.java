package dev.kiefer.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.expression.Condition;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Space;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.api.rule.Limit;
import dev.kiefer.api.rule.Rule;
import dev.kiefer.engine.Comparison;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.RuleStatus;
import dev.kiefer.engine.internal.rules.SheetSize;
import dev.kiefer.engine.internal.rules.StatedRule;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** What every {@link Rule} must do. The problem lists it under {@code rules}, and its best design without the rule breaks it. */
public abstract class RuleContract extends ProblemContract {
    /** The rounding error of a total, relative to its size. */
    private static final double ROUNDING = 1e-9;

    /** A term that changes by this share of its range, over a step this much shorter than the factor's, has jumped. */
    private static final double JUMP = 1e-3;

    private static final int HALVINGS = 30;

    @Test
    public void isKeptByTheDesignAndBrokenWithoutIt() {
        DesignResult ruled = engine().design(problem());
        Design free = engine().design(problem().without("rules")).design();

        assertThat(ruled.rules()).as("the rules under the design").isNotEmpty().allMatch(RuleStatus::holds);
        assertThat(engine().assess(problem(), Comparison.of(new Plan.Given("the design without the rule", free)))
                        .rules())
                .as("the rules under the design that was made without them")
                .anyMatch(status -> !status.holds());
    }

    @Test
    public void allowsEveryPartOfADesignThatItAllows() {
        Design design = engine().design(problem()).design();
        for (StatedRule rule : study().budget().rules().rules()) {
            for (int unit = 0; rule.restriction().isPresent() && design.total() > 1 && unit < design.size(); unit++) {
                int[] fewer = design.counts();
                fewer[unit]--;
                assertThat(rule.restriction().get().allows(Design.exact(design.units(), fewer)))
                        .as("whether the design is allowed without one run of its unit %d", unit)
                        .isTrue();
            }
        }
    }

    /** A jump that the search does not know of could hide a peak, and so make a certificate false. */
    @Test
    public void namesTheConditionsAtWhichItsTermsJump() {
        WorkingStudy study = study();
        Space space = study.region().space(UnitShape.RUN);
        List<double[]> runs = space.runsOf(units(study, 40, 1));
        for (StatedRule rule : study.budget().rules().rules()) {
            for (Limit limit : rule.limits().apply(new SheetSize(false, OptionalInt.empty()))) {
                DoubleSummaryStatistics all =
                        Arrays.stream(limit.term().at(runs)).summaryStatistics();
                double noticeable = JUMP * (all.getMax() - all.getMin()) + ROUNDING * Math.abs(all.getMax());
                for (int j : space.continuousCoordinates()) {
                    runs.forEach(run -> assertSmooth(limit, rule.jumps(), run, j, space.factor(j), noticeable));
                }
            }
        }
    }

    /** Bisects along a factor towards the largest change, which vanishes unless it is a jump. */
    private static void assertSmooth(
            Limit limit, List<Condition> jumps, double[] run, int index, Factor factor, double noticeable) {
        double[] low = run.clone();
        double[] high = run.clone();
        low[index] = factor.lower();
        high[index] = factor.upper();
        Field term = limit.term();
        for (int step = 0; step < HALVINGS; step++) {
            double[] middle = low.clone();
            middle[index] = (low[index] + high[index]) / 2;
            boolean isBelow = Math.abs(term.at(middle) - term.at(low)) > Math.abs(term.at(high) - term.at(middle));
            (isBelow ? high : low)[index] = middle[index];
        }
        if (jumps.stream().allMatch(jump -> jump.holds(low) == jump.holds(high))) {
            assertThat(Math.abs(term.at(high) - term.at(low)))
                    .as(
                            "the jump of %s at %s = %s, which jumps() does not name",
                            limit.name(), factor.name(), low[index])
                    .isLessThanOrEqualTo(noticeable);
        }
    }
}
