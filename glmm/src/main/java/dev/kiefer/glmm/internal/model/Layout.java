package dev.kiefer.glmm.internal.model;

import dev.kiefer.api.Location;
import dev.kiefer.glmm.Approximation;
import java.util.List;

/**
 * How a problem arranges its runs in blocks.
 *
 * @param sizes those that the blocks take in turn; none in a problem that is only fitted
 * @param wholePlot the indices of the factors that stay the same within a block
 */
record Layout(
        List<Integer> sizes,
        List<Integer> wholePlot,
        Approximation approximation,
        Location modelLine,
        Location approximationLine) {}
