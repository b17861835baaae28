/** The approximations to the information of a block. */
@NullMarked
package dev.kiefer.glmm.internal.information;

import org.jspecify.annotations.NullMarked;
