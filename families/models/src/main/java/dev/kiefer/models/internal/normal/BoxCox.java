package dev.kiefer.models.internal.normal;

/** The transformation w = (y^λ − 1)/λ, written in log y so that it passes smoothly through λ = 0. */
final class BoxCox {
    private BoxCox() {}

    /** w at log y. */
    static double transform(double log, double lambda) {
        return lambda == 0 ? log : Math.expm1(lambda * log) / lambda;
    }

    /** log y at w; NaN beyond the edge of the range, where 1 + λw is negative. */
    static double log(double transformed, double lambda) {
        return lambda == 0 ? transformed : Math.log1p(lambda * transformed) / lambda;
    }

    /** ∂w/∂λ at log y, given w: (y^λ log y − w)/λ, by its series in t = λ log y where that would cancel. */
    static double slope(double log, double transformed, double lambda) {
        double t = lambda * log;
        if (Math.abs(t) > 0.02) {
            return ((1 + lambda * transformed) * log - transformed) / lambda;
        }
        return log
                * log
                * (1.0 / 2
                        + t
                                * (1.0 / 3
                                        + t
                                                * (1.0 / 8
                                                        + t
                                                                * (1.0 / 30
                                                                        + t
                                                                                * (1.0 / 144
                                                                                        + t
                                                                                                * (1.0 / 840
                                                                                                        + t
                                                                                                                / 5760))))));
    }
}
