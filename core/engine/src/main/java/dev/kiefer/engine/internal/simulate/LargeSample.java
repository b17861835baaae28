package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.Workers;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.fit.Wald;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The power of a Wald test in large samples, under the optimal approximate design, averaged over the prior. */
final class LargeSample {
    private static final int DRAWS = 256;
    private static final long STREAM = 1L << 51;

    private final Wald wald;
    private final Sample sample;

    /** |θ|/√v at each draw, where v is the variance of the estimate from one unit. */
    private final double[] signals;

    LargeSample(Setting setting, Prior prior, Design design, int term, double alpha, Workers workers) {
        wald = new Wald(alpha, OptionalInt.empty());

        RandomGenerator random = workers.random(STREAM);
        sample = prior.points()
                .filter(points -> points.size() <= DRAWS)
                .orElseGet(() -> Sample.uniform(
                        Stream.generate(() -> prior.draw(random)).limit(DRAWS).toList()));

        signals = sample.vectors().stream()
                .mapToDouble(truth -> setting.information(design, truth)
                        .map(information ->
                                Math.abs(truth[term]) / Math.sqrt(information.inverse()[term][term]))
                        .orElse(0.0))
                .toArray();
    }

    double power(double units) {
        double power = 0;
        for (int i = 0; i < signals.length; i++) {
            power += sample.weight(i) * wald.power(signals[i] * Math.sqrt(units));
        }
        return power;
    }

    /** The units that reach a power; infinity if no number does. */
    double units(double target) {
        double low = 0.5;
        double high = 1e18;
        if (power(high) < target) {
            return Double.POSITIVE_INFINITY;
        }
        while (high > low * 1.0001) {
            double middle = Math.sqrt(low * high);
            if (power(middle) < target) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
