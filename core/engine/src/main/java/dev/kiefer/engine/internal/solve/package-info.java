/** Runs an algorithm on one objective, and has the design certified. */
@NullMarked
package dev.kiefer.engine.internal.solve;

import org.jspecify.annotations.NullMarked;
