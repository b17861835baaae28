package dev.kiefer.glmm.internal.model;

import dev.kiefer.api.Location;
import dev.kiefer.glmm.Approximation;
import java.util.List;
import java.util.OptionalInt;

/**
 * How a problem arranges its runs in blocks.
 *
 * @param size absent in a problem that is only fitted
 * @param wholePlot the indices of the factors that stay the same within a block
 */
record Layout(
        OptionalInt size,
        List<Integer> wholePlot,
        Approximation approximation,
        Location modelLine,
        Location approximationLine) {}
