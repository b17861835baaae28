package dev.kiefer.criteria.internal.discrimination;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.model.Divergence;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** log T at one design for one fitted rival. As the fit is a minimum, the sensitivity is just KL(x)/T at that rival. */
final class RivalEvaluation implements Evaluation {
    /** Stands in for the sensitivity where the rival is impossible, so that such a unit is added at once. */
    private static final double HUGE = 1e30;

    private final double multiple;
    private final Function<Design, Evaluation> refit;
    private final RivalFit fit;
    private final LackOfFit problem;

    RivalEvaluation(RivalFit fit, double multiple, Function<Design, Evaluation> refit) {
        this.multiple = multiple;
        this.refit = refit;
        this.fit = fit;
        problem = fit.problem;
    }

    @Override
    public Design design() {
        return problem.design;
    }

    @Override
    public double objective() {
        return Math.log(multiple * fit.total());
    }

    @Override
    public Field sensitivity() {
        return (units, out) -> {
            problem.rival.divergence.from(units, problem.truth).fill(fit.parameters(), out);
            for (int lane = 0; lane < units.size(); lane++) {
                out[lane] = Math.min(out[lane] / fit.total(), HUGE);
            }
        };
    }

    @Override
    public double[] supportSensitivities() {
        return Arrays.stream(fit.divergences())
                .map(divergence -> Math.min(divergence / fit.total(), HUGE))
                .toArray();
    }

    @Override
    public Evaluation at(Design nearby) {
        return refit.apply(nearby);
    }

    // −gᵢ′ (∇²T)⁻¹ gⱼ / T − sᵢ sⱼ, where gᵢ is the gradient of unit i's divergence in the rival's free parameters.
    @Override
    public double[][] hessian(int count) {
        double[] sensitivities = Arrays.copyOf(supportSensitivities(), count);
        double[][] directions = fit.inverseCurvature();
        double[][] rows = Arrays.copyOf(
                whiten(directions, LackOfFit.finite(problem.gradients(fit.parameters())), sensitivities.length),
                directions.length + 1);
        for (int k = 0; k < directions.length; k++) {
            Columns.scale(rows[k], 1 / Math.sqrt(fit.total()), rows[k], sensitivities.length);
        }
        rows[directions.length] = sensitivities;
        return Matrices.times(-1, Matrices.gram(rows));
    }

    private static double[][] whiten(double[][] directions, double[][] columns, int lanes) {
        double[][] whitened = new double[directions.length][lanes];
        for (int k = 0; k < directions.length; k++) {
            Columns.combine(whitened[k], directions[k], columns, columns.length, lanes);
        }
        return whitened;
    }

    /**
     * Moving the share a from unit u to x gives T + a (KLₓ − KLᵤ) − ½ v′ H⁻¹ v after one scoring step, where v = a (gₓ − gᵤ)
     * and H is the rival's information after the move. That is exact for a linear rival with normal errors.
     */
    @Override
    public Field exchange(int unit, double share) {
        Divergence divergence = problem.rival.divergence;
        double[] parameters = fit.parameters();
        Design here = design();
        double[] weights = here.weights();
        weights[unit] = Math.max(weights[unit] - share, 1e-8 * weights[unit]);
        double[][] factors = problem.factors(parameters);
        for (double[] row : factors) {
            for (int i = unit; i < row.length; i += here.size()) {
                row[i] *= Math.sqrt(weights[unit] / here.weight(unit));
            }
        }
        double[][] directions =
                problem.weighted(LackOfFit.finite(factors)).directions(fit.held(), new double[parameters.length]);
        double[] leaving = Matrices.times(
                directions,
                Arrays.stream(problem.gradients(parameters))
                        .mapToDouble(row -> row[unit])
                        .toArray());
        return (units, out) -> {
            try (Scratch scratch = Scratch.open()) {
                int lanes = units.size();
                double[][] gradients = scratch.columns(parameters.length);
                double[][][] factor = scratch.columns(divergence.rank(), parameters.length);
                Divergence.Target target = divergence.from(units, problem.truth);
                target.fill(parameters, out);
                target.gradient(parameters, gradients);
                divergence.factor(units, parameters, factor);
                Batch pulls = new Batch(whiten(directions, gradients, lanes), lanes);
                List<Batch> columns = Arrays.stream(factor)
                        .map(column -> new Batch(whiten(directions, column, lanes), lanes))
                        .toList();
                for (int lane = 0; lane < lanes; lane++) {
                    double[] pull = pulls.row(lane);
                    Columns.addScaled(pull, -1, leaving, pull.length);
                    double regained = share * share * inverseForm(pull, columns, lane, share) / 2;
                    double ratio = 1 + (share * (out[lane] - fit.divergences()[unit]) - regained) / fit.total();
                    out[lane] =
                            Math.log(ratio > 1e-9 ? Math.min(ratio, HUGE) : Double.isInfinite(out[lane]) ? 2 : 1e-9);
                }
            }
        };
    }

    /** v′ (I + a Z Z′)⁻¹ v, by applying (I + a z z′)^−½ for each column z to v and to the later columns. */
    private static double inverseForm(double[] vector, List<Batch> columns, int lane, double share) {
        int size = vector.length;
        double[][] all = new double[columns.size() + 1][];
        for (int c = 0; c < all.length; c++) {
            all[c] = c < columns.size() ? columns.get(c).row(lane) : vector;
        }
        for (int c = 0; c < columns.size(); c++) {
            double root = Math.sqrt(1 + share * Columns.dot(all[c], all[c], size));
            for (int later = c + 1; later < all.length; later++) {
                Columns.addScaled(
                        all[later], -share * Columns.dot(all[c], all[later], size) / (root * (1 + root)), all[c], size);
            }
        }
        return Columns.dot(vector, vector, size);
    }
}
