/** Fits a model to results: maximum likelihood, the check for separation, and Firth's estimates. */
@NullMarked
package dev.kiefer.engine.internal.fit;

import org.jspecify.annotations.NullMarked;
