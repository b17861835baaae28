package org.example.designs;

import dev.kiefer.api.model.Link;

/** The asymmetric link of Aranda-Ordaz (1981): 1 − μ = (1 + α exp η)^(−1/α). */
record ArandaOrdaz(double alpha) implements Link {
    @Override
    public double predictor(double mean) {
        return Math.log(Math.expm1(-alpha * Math.log1p(-mean)) / alpha);
    }

    @Override
    public double mean(double predictor) {
        return -Math.expm1(logComplement(predictor));
    }

    @Override
    public double slope(double predictor) {
        return Math.exp(logSlope(predictor));
    }

    // The three logarithmic forms are optional. They keep the weight of a run accurate where μ rounds to 0 or 1.

    @Override
    public double logMean(double predictor) {
        return predictor < -100 ? predictor : Math.log(mean(predictor));
    }

    @Override
    public double logComplement(double predictor) {
        double shifted = predictor + Math.log(alpha);
        return -(Math.max(shifted, 0) + Math.log1p(Math.exp(-Math.abs(shifted)))) / alpha;
    }

    // dμ/dη = exp(η) (1 − μ)^(1 + α)
    @Override
    public double logSlope(double predictor) {
        return predictor + (1 + alpha) * logComplement(predictor);
    }
}
