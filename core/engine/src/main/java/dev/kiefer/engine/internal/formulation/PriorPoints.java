package dev.kiefer.engine.internal.formulation;

import dev.kiefer.api.prior.Marginal;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import dev.kiefer.engine.internal.search.PilotDesign;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** The parameter vectors that stand in for a prior at each stage of a job. */
final class PriorPoints {
    private static final int TYPICAL = 8;

    /** The quantile at which a prior with no end is cut, when it is checked for impossible means. */
    private static final double TAIL = 1e-6;

    private PriorPoints() {}

    /** A few vectors that show where the prior makes runs informative, the most central first. */
    static List<double[]> typical(Prior prior) {
        if (prior.points().isPresent()) {
            return PilotDesign.thin(prior.points().get().vectors(), TYPICAL);
        }
        List<double[]> vectors = new ArrayList<>();
        double[] middle = new double[prior.sources().size()];
        Arrays.fill(middle, 0.5);
        vectors.add(prior.atQuantiles(middle));
        vectors.addAll(corners(prior, 0.05, TYPICAL / 2));
        return vectors;
    }

    /** A systematic resample: the vectors at which the cumulative weight passes each of {@code size} even steps. */
    static Sample thinned(Sample sample, int size) {
        List<double[]> vectors = new ArrayList<>();
        double cumulative = 0;
        for (int k = 0; k < sample.size(); k++) {
            cumulative += sample.weight(k);
            while (vectors.size() + 0.5 < cumulative * size) {
                vectors.add(sample.vector(k));
            }
        }
        return sample.size() <= size ? sample : Sample.uniform(vectors);
    }

    /** The vectors most likely to give an impossible mean. */
    static List<double[]> extreme(Prior prior) {
        return prior.points()
                .map(points -> PilotDesign.thin(points.vectors(), 32))
                .orElseGet(() -> corners(prior, TAIL, 32));
    }

    private static List<double[]> corners(Prior prior, double tail, int most) {
        List<Marginal> sources = prior.sources();
        boolean all = sources.size() < 30 && 1 << sources.size() <= most;
        RandomGenerator random = new SplittableRandom(4);
        List<double[]> corners = new ArrayList<>();
        for (int corner = 0; corner < (all ? 1 << sources.size() : most); corner++) {
            double[] probabilities = new double[sources.size()];
            for (int j = 0; j < probabilities.length; j++) {
                boolean high = (all || corner < 2) ? ((corner >> (all ? j : 0)) & 1) == 1 : random.nextBoolean();
                probabilities[j] = high ? 1 - tail : tail;
            }
            corners.add(prior.atQuantiles(probabilities));
        }
        return corners;
    }
}
