package dev.kiefer.engine.internal.read;

import dev.kiefer.api.Node;
import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.numeric.Digits;
import dev.kiefer.engine.internal.Decimals;

/** The scale on which guessed means are matched: that of the link, if the model has one. */
record GuessScale(Model model) {
    Model.Response response() {
        return model instanceof Univariate ? Model.Response.PREDICTOR : Model.Response.MEAN;
    }

    double of(double mean, Node written) {
        if (!(model instanceof Univariate linked)) {
            return mean;
        }
        Family family = linked.family();
        if (!(mean > family.lowestMean() && mean < family.highestMean())) {
            throw written.error(
                    "a mean of " + Decimals.format(mean) + " is impossible in this family",
                    family.highestMean() == 1 && family.lowestMean() == 0
                            ? "Give a probability strictly between 0 and 1, such as 0.05 or 0.95."
                            : "Give a mean above " + family.lowestMean()
                                    + (Double.isFinite(family.highestMean())
                                            ? " and below " + family.highestMean()
                                            : "")
                                    + ".");
        }
        double predictor = linked.link().predictor(mean);
        if (!Double.isFinite(predictor)) {
            throw written.error(
                    "the link cannot give a mean of " + Decimals.format(mean), "Change the guess or the link.");
        }
        return predictor;
    }

    /** The mean at a value on this scale, to three digits. */
    String describe(double value) {
        double mean = model instanceof Univariate linked ? linked.link().mean(value) : value;
        return Digits.rounded(mean, 3);
    }
}
