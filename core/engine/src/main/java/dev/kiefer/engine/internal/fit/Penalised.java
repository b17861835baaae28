package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Likelihood;
import java.util.Optional;

/**
 * Firth's penalised likelihood ℓ + ½ log det I, whose maximum is finite even for separated data (Heinze and Schemper,
 * 2002). The information stays that of ℓ, which gives the usual standard errors.
 */
class Penalised implements Likelihood {
    /** The step of a difference, in standard errors. */
    private static final double STEP = 3e-3;

    private final Likelihood plain;
    private final int parameters;
    final Cholesky cholesky;

    /** The penalty is for the first {@code parameters} coordinates, and leaves out the nuisance ones. */
    Penalised(Likelihood plain, int parameters) {
        this.plain = plain;
        this.parameters = parameters;
        cholesky = new Cholesky(parameters);
    }

    @Override
    public double value(double[] coordinates) {
        double value = plain.value(coordinates);
        return Double.isFinite(value) ? value + penalty(plain.information(coordinates)) : value;
    }

    @Override
    public double evaluate(double[] coordinates, double[] score, double[][] information) {
        double value = plain.evaluate(coordinates, score, information);
        value += Double.isFinite(value) ? penalty(information) : 0;
        if (Double.isFinite(value)) {
            addPenaltySlope(coordinates, information, score);
        }
        return value;
    }

    /**
     * Adds the gradient of the penalty to the score, just after the plain likelihood and {@link #cholesky} were computed. A
     * nuisance coordinate also gets the penalty's curvature, without which the penalised maximum need not look like one.
     */
    void addPenaltySlope(double[] coordinates, double[][] information, double[] score) {
        double centre = cholesky.halfLogDeterminant();
        double[] moved = coordinates.clone();
        for (int j = 0; j < moved.length; j++) {
            double step = STEP / Math.sqrt(Math.max(Math.abs(information[j][j]), j < parameters ? 0 : 1));
            moved[j] = coordinates[j] + step;
            double above = penalty(plain.information(moved));
            moved[j] = coordinates[j] - step;
            double below = penalty(plain.information(moved));
            score[j] += (above - below) / (2 * step);
            if (j >= parameters) {
                information[j][j] += Math.max(0, (2 * centre - above - below) / (step * step));
            }
            moved[j] = coordinates[j];
        }
    }

    private double penalty(double[][] information) {
        return cholesky.factorise(information, 0) ? cholesky.halfLogDeterminant() : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double[] start(Optional<double[]> guess) {
        return plain.start(guess);
    }

    @Override
    public double[] settled(double[] coordinates) {
        return plain.settled(coordinates);
    }

    @Override
    public double deviance(double[] coordinates) {
        return plain.deviance(coordinates);
    }
}
