package dev.kiefer.engine.internal.next;

import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.region.Field;
import java.util.List;

/**
 * Measures how far a setting is from where a guess expects either outcome as often as the other, in standard deviations of the
 * guessed curve. The mean rises with the reading. Only the shape of the guess is trusted, not its position.
 */
interface Ruler extends Field {
    /** Φ(−1): the chance of a success one standard deviation below the median. */
    double TAIL = 0.158655;

    static Ruler of(Univariate model, double[] guess, Probe probe) {
        // Under a link that does not stretch the ends, a curve levels off by itself, and its predictor tells no
        // distance.
        boolean levelsOff = !model.isLinear()
                && Double.isFinite(model.family().highestMean())
                && Double.isFinite(model.link().predictor(model.family().highestMean()));
        PredictorRuler plain = new PredictorRuler(model, guess);
        return levelsOff ? TangentRuler.of(model, guess, probe).orElse(plain) : plain;
    }

    /**
     * The guess, moved so that its median is at a reading.
     *
     * @param steepness what its slope is multiplied by
     * @param points the settings that matter
     */
    double[] movedTo(double reading, double steepness, List<double[]> points);
}
