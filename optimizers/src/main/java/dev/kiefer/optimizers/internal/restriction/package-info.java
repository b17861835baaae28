/** Rules that are not linear in the counts, and that only an exact search can keep. */
@NullMarked
package dev.kiefer.optimizers.internal.restriction;

import org.jspecify.annotations.NullMarked;
