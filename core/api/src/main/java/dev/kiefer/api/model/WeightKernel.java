package dev.kiefer.api.model;

/** A fast way to get |dμ/dη| / √V(μ) for a column of predictors. It is called only for speed, and must be thread-safe. */
@FunctionalInterface
public interface WeightKernel {
    /** Writes the first n lanes of {@code out}, which is another array. A lane whose mean is impossible may get any value. */
    void fill(double[] predictors, double[] out, int n);
}
