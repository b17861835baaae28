/** The general algorithm for exact designs, iterated local search, and rounding within a limit on replicates. */
@NullMarked
package dev.kiefer.optimizers.internal.exact;

import org.jspecify.annotations.NullMarked;
