package dev.kiefer.api.model;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.numeric.Digits;
import java.util.Map;

/** Says in words why a predictor gives no mean that the family allows. */
record ImpossibleMean(Family family, Link link, Map<String, String> description) {
    /** The error, with no place. */
    InputException at(double predictor) {
        String remedy =
                "Narrow the factors' ranges, change the parameters, or choose a link that keeps the mean in range"
                        + (family.highestMean() == 1 ? ", such as logit." : ", such as log.");
        return new InputException(InputException.Kind.UNDEFINED, Location.NOWHERE, fault(predictor), remedy);
    }

    private String fault(double predictor) {
        String theLink = "the " + description.getOrDefault("link", "chosen") + " link";
        if (!Double.isFinite(predictor)) {
            return "the predictor is undefined";
        }
        if (predictor < link.lowestPredictor() || predictor > link.highestPredictor()) {
            return theLink + " gives no mean, as it needs a predictor "
                    + between(link.lowestPredictor(), link.highestPredictor()) + " but the predictor is "
                    + Digits.rounded(predictor, 5);
        }
        return "a " + description.getOrDefault("family", "response's") + " mean must be "
                + between(family.lowestMean(), family.highestMean()) + ", but " + theLink + " gives the mean "
                + Digits.rounded(link.mean(predictor), 5);
    }

    private static String between(double lowest, double highest) {
        if (Double.isInfinite(highest)) {
            return Double.isInfinite(lowest) ? "finite" : "above " + Digits.rounded(lowest, 5);
        }
        return Double.isInfinite(lowest)
                ? "below " + Digits.rounded(highest, 5)
                : "between " + Digits.rounded(lowest, 5) + " and " + Digits.rounded(highest, 5);
    }
}
