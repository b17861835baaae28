package dev.kiefer.priors;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** The product of a Gauss rule for each source of a prior. It has at least two nodes a side. */
final class GaussProduct extends SobolDraws {
    private static final int MOST_NODES = 1024;
    private static final int MOST_SOURCES = 10;

    /** Lighter nodes add nothing to a mean, and lie so far out that their information may underflow. */
    private static final double NEGLIGIBLE = 1e-11;

    private final Location location;

    GaussProduct(Location location) {
        this.location = location;
    }

    static int uncertainSources(Prior prior) {
        return (int) prior.sources().stream()
                .filter(source -> source.variance() != 0)
                .count();
    }

    @Override
    public Sample rule(Prior prior, int size, RandomGenerator random) {
        int uncertain = uncertainSources(prior);
        if (uncertain > MOST_SOURCES) {
            throw new InputException(
                    InputException.Kind.LIMIT,
                    location,
                    "the prior has " + uncertain + " uncertain parameters, but the limit for Gauss rules is "
                            + MOST_SOURCES,
                    "Use integration: sobol, or leave integration out.");
        }
        int side = (int) Math.max(2, Math.min(MOST_NODES, Math.pow(size, 1.0 / Math.max(1, uncertain)) + 1e-9));
        List<GaussRule> rules = prior.sources().stream()
                .map(source -> GaussRule.of(source, side))
                .toList();
        int count = rules.stream().mapToInt(GaussRule::size).reduce(1, Math::multiplyExact);
        List<double[]> vectors = new ArrayList<>();
        double[] weights = new double[count];
        for (int index = 0; index < count; index++) {
            double[] values = new double[rules.size()];
            double weight = 1;
            int rest = index;
            for (int j = 0; j < values.length; j++) {
                GaussRule rule = rules.get(j);
                values[j] = rule.node(rest % rule.size());
                weight *= rule.weight(rest % rule.size());
                rest /= rule.size();
            }
            if (weight > NEGLIGIBLE) {
                weights[vectors.size()] = weight;
                vectors.add(prior.parameters(values));
            }
        }
        return Sample.of(vectors, Arrays.copyOf(weights, vectors.size()));
    }
}
