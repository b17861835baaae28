package dev.kiefer.priors;

import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A prior on parameter vectors that the problem lists. */
final class ListedPoints {
    static final Option<List<double[]>> VALUES = Option.of(
                    "values",
                    "the parameter vectors, each a list or a map by name",
                    Option.Shape.LIST,
                    ListedPoints::vectors)
            .requiring(vectors -> !vectors.isEmpty(), "a list of at least one parameter vector");
    static final Option<double[]> WEIGHTS =
            Option.numbers("weights", "how likely each is; equal by default").optional();

    private ListedPoints() {}

    private static List<double[]> vectors(Node list, Options options) {
        return list.items().stream()
                .map(vector -> options.parameters(options.model(), vector))
                .toList();
    }

    static Prior read(Options options) {
        List<double[]> vectors = options.get(VALUES);
        double[] weights =
                options.find(WEIGHTS).orElseGet(() -> Sample.uniform(vectors).weights());
        if (weights.length != vectors.size()) {
            throw options.error(
                    WEIGHTS,
                    "there are " + weights.length + " weights for " + vectors.size() + " parameter vectors",
                    "Give one weight for each, or none.");
        }
        if (Arrays.stream(weights).anyMatch(weight -> weight < 0)) {
            throw options.error(WEIGHTS, "a weight of the prior is negative", "Give weights of zero or more.");
        }
        return weighted(vectors, weights, options.node().find(WEIGHTS.name()).orElse(options.node()));
    }

    /** The prior on those vectors whose weight is above zero. */
    static Prior weighted(List<double[]> vectors, double[] weights, Node source) {
        int[] kept =
                IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
        if (kept.length == 0) {
            throw source.error("every weight of the prior is zero", "Give at least one vector a weight above zero.");
        }
        double largest = Columns.largest(weights, weights.length);
        return Prior.of(Sample.of(
                Arrays.stream(kept).mapToObj(vectors::get).toList(),
                Arrays.stream(kept).mapToDouble(i -> weights[i] / largest).toArray()));
    }
}
