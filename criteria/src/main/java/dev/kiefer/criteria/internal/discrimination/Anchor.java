package dev.kiefer.criteria.internal.discrimination;

import dev.kiefer.api.numeric.Columns;
import java.util.Arrays;

/**
 * A rival that was once the closest, with a trust region around it. Were a curve refitted freely, its fit could drop into another
 * valley as the design changes, and T would jump. Within the region there is one valley, so the least divergence is concave in
 * the design, as an algorithm needs.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Anchor(double[] parameters, double[] lower, double[] upper) {

    /**
     * The bend of a curve over the region may be this share of its straight move. At 0.3 some regions held two valleys, and at 0.12
     * a long valley took too many regions to cross.
     */
    private static final double BEND = 0.2;

    /** A bend below this share of the misfit makes no second valley worth the name. */
    private static final double SLIGHT = 0.05;

    /** The reach of a parameter is sought by halving, from this many times its size. */
    private static final double LONGEST = 16;

    private static final int MOST_HALVINGS = 50;

    static Anchor at(RivalFit fit) {
        LackOfFit problem = fit.problem;
        double[] centre = fit.parameters();
        double[] lower = problem.rival.lower.clone();
        double[] upper = problem.rival.upper.clone();
        boolean[] nonlinear = problem.rival.isLinear() ? new boolean[centre.length] : problem.nonlinear(centre);
        for (int j = 0; j < centre.length; j++) {
            if (nonlinear[j]) {
                lower[j] = Math.max(lower[j], centre[j] + reach(fit, j, -1));
                upper[j] = Math.min(upper[j], centre[j] + reach(fit, j, 1));
            }
        }
        return new Anchor(centre, lower, upper);
    }

    /** The longest step of one parameter over which the divergence stays convex: misfit times bend is well below the move squared. */
    private static double reach(RivalFit fit, int parameter, int side) {
        LackOfFit problem = fit.problem;
        double[] centre = fit.parameters();
        double[] before = problem.predictors(problem.rival.model, centre);
        double[] slope = problem.predictorGradients(centre)[parameter];
        double[] factor = problem.factors(centre)[parameter];
        double misfit = Math.sqrt(2 * fit.total())
                * (length(problem, factor) > 0 ? length(problem, slope) / length(problem, factor) : 1);
        double step = side * LONGEST * (centre[parameter] == 0 ? 1 : Math.abs(centre[parameter]));
        for (int halving = 0; halving < MOST_HALVINGS; halving++, step /= 2) {
            double[] moved = centre.clone();
            moved[parameter] += step;
            double[] bend = problem.predictors(problem.rival.model, moved);
            Columns.addScaled(bend, -1, before, bend.length);
            Columns.addScaled(bend, -step, slope, bend.length);
            double move = Math.abs(step) * length(problem, slope);
            if (length(problem, bend) <= Math.max(SLIGHT * misfit, BEND * move * Math.min(1, move / misfit))) {
                break;
            }
        }
        return step;
    }

    private static double length(LackOfFit problem, double[] values) {
        return Math.sqrt(
                problem.sum(Arrays.stream(values).map(value -> value * value).toArray()));
    }

    /** This rival on a design, not yet fitted, and held within its region. */
    RivalFit on(LackOfFit problem) {
        return new RivalFit(problem, parameters, lower, upper);
    }
}
