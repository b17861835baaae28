/** Orthogonal arrays, which are optimal for main effects and too hard to find by search. */
@NullMarked
package dev.kiefer.optimizers.internal.orthogonal;

import org.jspecify.annotations.NullMarked;
