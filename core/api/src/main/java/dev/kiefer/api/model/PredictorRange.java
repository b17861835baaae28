package dev.kiefer.api.model;

import java.util.OptionalDouble;

/** The predictors at which a link is defined and gives a mean that the family allows. */
public final class PredictorRange {
    private final double lowest;
    private final double highest;
    private final OptionalDouble pole;

    private PredictorRange(double lowest, double highest, OptionalDouble pole) {
        this.lowest = lowest;
        this.highest = highest;
        this.pole = pole;
    }

    static PredictorRange of(Family family, Link link) {
        PredictorRange own =
                new PredictorRange(link.lowestPredictor(), link.highestPredictor(), OptionalDouble.empty());
        boolean rises = Math.copySign(1, link.slope(own.inside(0.6))) > 0;
        double lowest = edge(link, rises ? family.lowestMean() : family.highestMean(), own.lowest);
        double highest = edge(link, rises ? family.highestMean() : family.lowestMean(), own.highest);
        if (lowest == highest) {
            return new PredictorRange(own.lowest, own.highest, OptionalDouble.of(lowest));
        }
        return new PredictorRange(Math.max(lowest, own.lowest), Math.min(highest, own.highest), OptionalDouble.empty());
    }

    /** The predictor at which the link reaches a mean, or {@code otherwise} if it never does. */
    private static double edge(Link link, double mean, double otherwise) {
        double predictor = link.predictor(mean);
        double reached = link.mean(predictor);
        return reached == mean || Math.abs(reached - mean) < 1e-9 ? predictor : otherwise;
    }

    public double lowest() {
        return lowest;
    }

    public double highest() {
        return highest;
    }

    /** A predictor inside the range at which the mean jumps between infinities, as 1/η does at zero. */
    public OptionalDouble pole() {
        return pole;
    }

    /** Whether the predictor is finite and in the range or on its edge. */
    public boolean contains(double predictor) {
        return predictor >= lowest && predictor <= highest && Double.isFinite(predictor);
    }

    /** Whether every finite predictor gives a possible mean. */
    public boolean isWholeLine() {
        return Double.isInfinite(lowest) && Double.isInfinite(highest) && pole.isEmpty();
    }

    /** A predictor strictly inside the range, which rises with a share between 0 and 1. */
    public double inside(double share) {
        double odds = share / (1 - share);
        if (Double.isFinite(lowest) && Double.isFinite(highest)) {
            return lowest + share * (highest - lowest);
        }
        return Double.isFinite(highest) ? -above(-highest, 1 / odds) : above(lowest, odds);
    }

    /** Runs from the edge to infinity as the odds do from zero. It stays near zero for even odds, however far below that the edge is. */
    private static double above(double edge, double odds) {
        return edge < 0 ? odds - 1 / (odds - 1 / edge) : edge + odds;
    }

    /** Grows as a predictor nears an edge or the pole, and is above zero beyond an edge. */
    public double strain(double predictor) {
        if (pole.isPresent()) {
            double distance = predictor - pole.getAsDouble();
            return -distance * distance;
        }
        return Math.max(lowest - predictor, predictor - highest);
    }
}
