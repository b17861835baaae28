/** Models of runs in blocks, and {@link dev.kiefer.glmm.Approximation}, the extension point for their information. */
@NullMarked
package dev.kiefer.glmm;

import org.jspecify.annotations.NullMarked;
