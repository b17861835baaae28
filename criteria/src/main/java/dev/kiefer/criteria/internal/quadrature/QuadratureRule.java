package dev.kiefer.criteria.internal.quadrature;

import dev.kiefer.api.region.Batch;
import java.util.function.BiConsumer;

/** Weighted units whose weighted mean stands in for the mean over a region. */
public interface QuadratureRule {
    /** Passes on the units and their weights a batch at a time, and returns the sum of the weights. */
    double sum(BiConsumer<Batch, double[]> each);
}
