/** Follows the optimal design as a constant changes. */
@NullMarked
package dev.kiefer.engine.internal.sweep;

import org.jspecify.annotations.NullMarked;
