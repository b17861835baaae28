/** The built-in algorithms. */
@NullMarked
package dev.kiefer.optimizers;

import org.jspecify.annotations.NullMarked;
