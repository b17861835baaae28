/** The factorial and response-surface designs of the textbooks. */
@NullMarked
package dev.kiefer.optimizers.internal.standard;

import org.jspecify.annotations.NullMarked;
