package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.region.Factor;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The range of each factor that some runs cover. Beyond it, a fit extrapolates. */
public final class Coverage {

    /** A setting is outside only by more than this share of the range, which allows for a table that was rounded. */
    private static final double SLACK = 1e-3;

    private final List<Factor> factors;
    private final double[] least;
    private final double[] most;

    public Coverage(List<Factor> factors, Stream<double[]> points) {
        this.factors = factors;
        least = new double[factors.size()];
        most = new double[least.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Arrays.fill(most, Double.NEGATIVE_INFINITY);
        points.forEach(point -> {
            for (int j = 0; j < least.length; j++) {
                least[j] = Math.min(least[j], point[j]);
                most[j] = Math.max(most[j], point[j]);
            }
        });
    }

    /** The runs' range in words, such as "the runs' range of dose, 1 to 8", if a numeric setting is outside it. */
    public Optional<String> beyond(Factor factor, double setting) {
        int j = factors.indexOf(factor);
        if (j < 0 || factor.isCategorical()) {
            return Optional.empty();
        }
        double slack = SLACK * (most[j] - least[j]);
        return setting < least[j] - slack || setting > most[j] + slack
                ? Optional.of("the runs' range of " + factor.name() + ", " + factor.describe(least[j]) + " to "
                        + factor.describe(most[j]))
                : Optional.empty();
    }

    double least(int factor) {
        return least[factor];
    }

    double most(int factor) {
        return most[factor];
    }
}
