/** Objectives of the information matrix, and the kernels that evaluate them. */
@NullMarked
package dev.kiefer.engine.internal.objective;

import org.jspecify.annotations.NullMarked;
