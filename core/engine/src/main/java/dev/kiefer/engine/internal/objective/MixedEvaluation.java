package dev.kiefer.engine.internal.objective;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.internal.ScatterField;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * A design mixed with a fixed share a of other units. As a function of the design alone, its sensitivity is
 * (1 − a) s(x) plus a times the mean of s over the fixed units.
 */
final class MixedEvaluation implements Evaluation {
    private final Design design;
    private final Design fixed;
    private final double share;
    private final double allowance;
    private final Evaluation whole;

    private MixedEvaluation(Design design, Design fixed, double share, double allowance, Evaluation whole) {
        this.design = design;
        this.fixed = fixed;
        this.share = share;
        this.allowance = allowance;
        this.whole = whole;
    }

    /** The allowance is added to the ceiling. */
    static Evaluation of(
            Design design, Design fixed, double share, double allowance, Function<Design, Evaluation> evaluate) {
        Evaluation whole = evaluate.apply(design.mixedWith(fixed, share));
        return whole.objective() == Double.NEGATIVE_INFINITY
                ? Evaluation.singular(design)
                : new MixedEvaluation(design, fixed, share, allowance, whole);
    }

    @Override
    public Design design() {
        return design;
    }

    @Override
    public double objective() {
        return whole.objective();
    }

    @Override
    public double ceiling() {
        return whole.ceiling() + allowance;
    }

    @Override
    public Evaluation at(Design nearby) {
        return of(nearby, fixed, share, allowance, whole::at);
    }

    private double floor(double[] all) {
        double floor = 0;
        for (int i = 0; i < fixed.size(); i++) {
            floor += share * fixed.weight(i) * all[design.size() + i];
        }
        return floor;
    }

    @Override
    public Field sensitivity() {
        return ScatterField.scaled(whole.sensitivity(), 1 - share, floor(whole.supportSensitivities()));
    }

    @Override
    public double[] supportSensitivities() {
        double[] all = whole.supportSensitivities();
        double floor = floor(all);
        double[] own = new double[design.size()];
        Arrays.setAll(own, i -> (1 - share) * all[i] + floor);
        return own;
    }

    @Override
    public double[][] hessian(int count) {
        return Matrices.times((1 - share) * (1 - share), whole.hessian(count));
    }

    @Override
    public Field exchange(int unit, double moved) {
        return whole.exchange(unit, (1 - share) * moved);
    }

    @Override
    public List<Finding> findings() {
        return whole.findings();
    }

    @Override
    public double[] shares() {
        return whole.shares();
    }
}
