package dev.kiefer.criteria.internal.worstcase;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import java.util.List;

/** The least level at one design, which can name the cases behind its sensitivity. */
record WorstCaseEvaluation(WorstCaseObjective of, Evaluation least) implements Evaluation {
    /** A bound would compare the ceiling with a worst case that was never established, so a search cut short gives none. */
    @Override
    public double ceiling() {
        return of.isComplete() ? least.ceiling() : Double.POSITIVE_INFINITY;
    }

    @Override
    public List<Finding> findings() {
        return of.isComplete() ? List.of(of.leastFavourablePrior(least.shares())) : List.of();
    }

    @Override
    public Evaluation at(Design nearby) {
        return new WorstCaseEvaluation(of, least.at(nearby));
    }

    @Override
    public Design design() {
        return least.design();
    }

    @Override
    public double objective() {
        return least.objective();
    }

    @Override
    public Field sensitivity() {
        return least.sensitivity();
    }

    @Override
    public double[] supportSensitivities() {
        return least.supportSensitivities();
    }

    @Override
    public double[][] hessian(int count) {
        return least.hessian(count);
    }

    @Override
    public Field exchange(int unit, double share) {
        return least.exchange(unit, share);
    }

    @Override
    public double[] shares() {
        return least.shares();
    }
}
