/** Criteria for predicting the response: I and G. */
@NullMarked
package dev.kiefer.criteria.internal.prediction;

import org.jspecify.annotations.NullMarked;
