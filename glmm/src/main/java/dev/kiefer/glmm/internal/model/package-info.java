/** The model of runs in blocks, and how a problem describes it. */
@NullMarked
package dev.kiefer.glmm.internal.model;

import org.jspecify.annotations.NullMarked;
