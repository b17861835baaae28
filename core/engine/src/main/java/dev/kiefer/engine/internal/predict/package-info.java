/** Predictions from a fit, at given settings or the best one. */
@NullMarked
package dev.kiefer.engine.internal.predict;

import org.jspecify.annotations.NullMarked;
