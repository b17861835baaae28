/** What one block is made of: its runs, its predictor and its random effects. */
@NullMarked
package dev.kiefer.glmm.internal.block;

import org.jspecify.annotations.NullMarked;
