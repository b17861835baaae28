/** Numerical tools that the engine and plugins share. */
@NullMarked
package dev.kiefer.api.numeric;

import org.jspecify.annotations.NullMarked;
