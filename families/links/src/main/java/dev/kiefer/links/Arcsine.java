package dev.kiefer.links;

import dev.kiefer.api.model.Link;

/** η = arcsin(2μ − 1), which gives every binomial run the same weight. */
final class Arcsine implements Link {
    @Override
    public double predictor(double mean) {
        return Math.asin(2 * mean - 1);
    }

    /** (1 + sin η)/2 = sin²(η/2 + π/4), which does not cancel near zero. */
    @Override
    public double mean(double predictor) {
        double root = Math.sin(predictor / 2 + Math.PI / 4);
        return root * root;
    }

    @Override
    public double slope(double predictor) {
        return Math.cos(predictor) / 2;
    }

    @Override
    public double logComplement(double predictor) {
        return logMean(-predictor);
    }

    @Override
    public double lowestPredictor() {
        return -Math.PI / 2;
    }

    @Override
    public double highestPredictor() {
        return Math.PI / 2;
    }
}
