/** Simulates experiments, and finds how many runs reach a power. */
@NullMarked
package dev.kiefer.engine.internal.simulate;

import org.jspecify.annotations.NullMarked;
