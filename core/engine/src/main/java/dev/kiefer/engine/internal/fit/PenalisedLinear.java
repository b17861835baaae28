package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.numeric.Columns;

/** Firth's likelihood of a generalized linear model, where the penalty has the gradient ½ Σ hᵢ (log wᵢ)′ xᵢ with leverages h. */
final class PenalisedLinear extends Penalised {
    private static final double STEP = 1e-5;

    private final UnivariateLikelihood plain;
    private final Predictor predictor;
    private final Responses responses;
    private final double[] row;
    private final double[] solved;

    PenalisedLinear(UnivariateLikelihood plain, Predictor predictor, Responses responses) {
        super(plain, predictor.size());
        this.plain = plain;
        this.predictor = predictor;
        this.responses = responses;
        row = new double[predictor.size()];
        solved = new double[row.length];
    }

    @Override
    void addPenaltySlope(double[] coordinates, double[][] information, double[] score) {
        double[] predictors = predictor.values(coordinates);
        double[][] x = predictor.gradient(coordinates);
        for (int i = 0; i < predictors.length; i++) {
            for (int j = 0; j < row.length; j++) {
                row[j] = x[j][i];
            }
            cholesky.solve(row, solved);
            double leverage = plain.weights()[i] / plain.scale() * Columns.dot(row, solved, row.length);
            if (leverage > 1e-14) {
                double slope = (logWeight(predictors[i] + STEP) - logWeight(predictors[i] - STEP)) / (2 * STEP);
                Columns.addScaled(score, Double.isFinite(slope) ? leverage * slope / 2 : 0, row, row.length);
            }
        }
    }

    private double logWeight(double eta) {
        return 2 * responses.link.logSlope(eta) - responses.family.logVariance(responses.link, eta);
    }
}
