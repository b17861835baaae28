/** Algorithms that find designs. */
@NullMarked
package dev.kiefer.api.optimizer;

import org.jspecify.annotations.NullMarked;
