package dev.kiefer.api.model;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.api.region.Batch;

/**
 * The Kullback-Leibler divergence of a rival model from the true one: the expected log likelihood ratio of one unit. It
 * is what the criteria that tell two models apart need, and comes from {@link Model#divergence}.
 */
public interface Divergence {
    /** Fixes the units and the true parameters, so that many rivals can be tried. The batch must not change meanwhile. */
    Target from(Batch units, double[] parameters);

    /** The columns of {@link #factor}. */
    int rank();

    /** The rival's {@link Model#factor}, which scales the steps of a fit; or one like it, where only the divergence is defined. */
    void factor(Batch units, double[] rival, double[][][] out);

    /** Whether it is convex in the rival's parameters, so that a local minimum is the global one. */
    default boolean isConvex() {
        return false;
    }

    /** The true distributions of some units' responses. Thread-safe. */
    interface Target {
        /** Writes the divergence of each unit: NaN where the true model is undefined, and infinity where only the rival is. */
        void fill(double[] rival, double[] out);

        /** Writes its gradient in the rival's parameters, as {@code out[parameter][lane]}, wherever it is finite. */
        void gradient(double[] rival, double[][] out);
    }

    /** A rival as it was written, with the true model's values for those of some keys that it leaves out. */
    static Node inheriting(Node rival, Node model, String... keys) {
        Node complete = rival;
        for (String key : keys) {
            if (rival.find(key).isEmpty() && model.find(key).isPresent()) {
                complete = complete.with(key, model.find(key).orElseThrow());
            }
        }
        return complete;
    }

    /** The error, with no place, for two models that have no divergence. */
    static InputException refusal(String reason, String remedy) {
        return new InputException(InputException.Kind.UNSUPPORTED, Location.NOWHERE, reason, remedy);
    }
}
