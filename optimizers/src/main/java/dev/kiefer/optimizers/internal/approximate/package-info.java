/** The general algorithm for approximate designs: Newton's method on a working set of support points. */
@NullMarked
package dev.kiefer.optimizers.internal.approximate;

import org.jspecify.annotations.NullMarked;
