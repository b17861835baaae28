/** The closed forms of Atkinson and Woods, Theorems 1 to 4, for D-optimal designs of first-order models. */
@NullMarked
package dev.kiefer.optimizers.internal.theorem;

import org.jspecify.annotations.NullMarked;
