package dev.kiefer.api.internal;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.rule.Rules;
import java.util.Arrays;
import java.util.List;

/**
 * An evaluation with the rules priced in. Its sensitivity is s(x) − λ′c(x), for the excesses c, shifted to have the mean one.
 * Since Σ w λ′c ≤ 0 for every design that obeys the rules, its highest value bounds those designs just as s bounds all.
 *
 * <p>A stiff Lagrangian also has a quadratic penalty on breaking the rules, which keeps a free climb near them.
 */
public final class Lagrangian implements Evaluation {
    /** The penalty's curvature, as a multiple of a typical objective's. Much more would slow a climb that does not know of it. */
    private static final double STIFFNESS = 10;

    /** If the units all have the same excess, as at ±x under a bound on x², their spread is taken as this share of the row's scale. */
    private static final double LEAST_SPREAD = 0.3;

    private final Evaluation plain;
    private final Prices given;
    private final double[] penalties;

    /** The excess of each unit in each row, and the means under the design. */
    private final double[][] excesses;

    private final double[] means;

    /** The given prices, raised by the slope of the penalty. */
    private final Prices prices;

    private Lagrangian(Evaluation plain, Prices given, double[] penalties, double[][] excesses) {
        this.plain = plain;
        this.given = given;
        this.penalties = penalties;
        this.excesses = excesses;
        means = Matrices.times(excesses, plain.design().weights());
        double[] raised = new double[means.length];
        for (int row = 0; row < raised.length; row++) {
            double price = given.ofRows()[row] + penalties[row] * means[row];
            raised[row] = given.rules().isEquality(row) ? price : Math.max(0, price);
        }
        prices = new Prices(given.rules(), raised, given.surcharges());
    }

    /** The evaluation itself if it has prices, or else with prices of zero. */
    public static Lagrangian of(Evaluation evaluation, Rules rules) {
        return evaluation instanceof Lagrangian priced
                ? priced
                : new Lagrangian(
                        evaluation,
                        Prices.zero(rules),
                        new double[rules.size()],
                        rules.excesses(evaluation.design().units()));
    }

    /** An evaluation without its prices, if it has any. */
    public static Evaluation plain(Evaluation evaluation) {
        return evaluation instanceof Lagrangian priced ? priced.plain : evaluation;
    }

    /** This evaluation at other prices, and not stiff. */
    public Lagrangian with(Prices others) {
        return new Lagrangian(plain, others, new double[means.length], excesses);
    }

    /** This evaluation at its present prices, with a penalty that suits the spread of each row over the design. */
    public Lagrangian stiff() {
        double[] stiff = new double[means.length];
        for (int row = 0; row < stiff.length; row++) {
            double squares = 0;
            for (int i = 0; i < design().size(); i++) {
                squares += design().weight(i) * excesses[row][i] * excesses[row][i];
            }
            stiff[row] = STIFFNESS
                    / Math.max(squares, Math.pow(LEAST_SPREAD * given.rules().scale(row), 2));
        }
        return new Lagrangian(plain, prices, stiff, excesses);
    }

    public Prices prices() {
        return prices;
    }

    /** The excess of each of the design's units in a row; read it only. */
    public double[] excesses(int row) {
        return excesses[row];
    }

    public double meanExcess(int row) {
        return means[row];
    }

    /** The design's mean charge, less what a design that just obeys the rules is charged. */
    private double overdraft() {
        double overdraft = Columns.dot(prices.ofRows(), means, means.length) - prices.fullSurcharge();
        for (int i = 0; i < design().size() && !prices.surcharges().isEmpty(); i++) {
            overdraft += design().weight(i) * prices.surcharges().getOrDefault(design().unit(i), 0.0);
        }
        return overdraft;
    }

    @Override
    public Design design() {
        return plain.design();
    }

    @Override
    public double objective() {
        double objective = plain.objective() - overdraft();
        for (int row = 0; row < means.length; row++) {
            double rise = prices.ofRows()[row] - given.ofRows()[row];
            objective += penalties[row] > 0 ? rise * rise / (2 * penalties[row]) : 0;
        }
        return objective;
    }

    @Override
    public double ceiling() {
        return plain.ceiling() + Math.max(0, -overdraft());
    }

    @Override
    public Field sensitivity() {
        return prices.areZero()
                ? plain.sensitivity()
                : prices.net(plain.sensitivity(), overdraft() + prices.fullSurcharge());
    }

    @Override
    public double[] supportSensitivities() {
        double[] net = plain.supportSensitivities().clone();
        for (int row = 0; row < means.length; row++) {
            Columns.addScaled(net, -prices.ofRows()[row], excesses[row], net.length);
        }
        double shift = overdraft() + prices.fullSurcharge();
        Arrays.setAll(net, i -> net[i] + shift - prices.surcharges().getOrDefault(design().unit(i), 0.0));
        return net;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Designs that differ only in their weights share their list of units.
    public Evaluation at(Design nearby) {
        Evaluation there = plain.at(nearby);
        if (there.objective() == Double.NEGATIVE_INFINITY) {
            return there;
        }
        return new Lagrangian(
                there,
                given,
                penalties,
                nearby.units() == design().units() ? excesses : given.rules().excesses(nearby.units()));
    }

    @Override
    public double[] shares() {
        return plain.shares();
    }

    @Override
    public List<Finding> findings() {
        return plain.findings();
    }
}
