/** Designs made by clustering the locally optimal designs for draws from a prior. */
@NullMarked
package dev.kiefer.optimizers.internal.cluster;

import org.jspecify.annotations.NullMarked;
