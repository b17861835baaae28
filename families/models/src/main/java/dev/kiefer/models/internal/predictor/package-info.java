/** What models with several predictors share. */
@NullMarked
package dev.kiefer.models.internal.predictor;

import org.jspecify.annotations.NullMarked;
