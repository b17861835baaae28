package dev.kiefer.engine.internal.design;

import dev.kiefer.api.internal.Lagrangian;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.RuleStatus;
import dev.kiefer.engine.internal.formulation.Formulation;
import dev.kiefer.engine.internal.rules.RuleSet;
import dev.kiefer.engine.internal.rules.RuleStatuses;
import dev.kiefer.engine.internal.rules.Valuation;
import dev.kiefer.engine.internal.solve.Solution;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.List;
import java.util.Optional;

/**
 * The solution of a study, with what it was found on.
 *
 * @param prices those of the rules at the best approximate design, if the search came so far
 */
record Found(WorkingStudy study, Formulation formulation, Solution solution, Optional<Valuation> prices) {
    static Found of(WorkingStudy study, Formulation formulation, Solution solution) {
        RuleSet rules = formulation.solver().feasibility().rules();
        return new Found(
                study,
                formulation,
                solution,
                rules.leaveWeightsFree() || Double.isInfinite(solution.gap())
                        ? Optional.empty()
                        : Optional.of(Lagrangian.of(solution.proof().witness().get(), rules))
                                .map(witness -> Valuation.of(rules, witness.design(), witness.prices())));
    }

    /** The logarithm of the number of units, old and new, which turns an objective into that of the total information. */
    double logSize() {
        return Math.log(study.amount() + study.existing().size());
    }

    double totalObjective() {
        return solution.objective() + logSize();
    }

    /** The prices of a search that was stopped may be far off, and are left out. */
    List<RuleStatus> statuses(Design design, boolean wasStopped) {
        return new RuleStatuses(formulation.solver().feasibility().rules(), design, prices.filter(known -> !wasStopped))
                .list();
    }
}
