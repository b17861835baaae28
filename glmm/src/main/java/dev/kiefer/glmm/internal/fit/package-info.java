/** The marginal likelihood of results in blocks. */
@NullMarked
package dev.kiefer.glmm.internal.fit;

import org.jspecify.annotations.NullMarked;
