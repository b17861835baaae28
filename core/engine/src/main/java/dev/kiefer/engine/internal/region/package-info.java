/** Regions with their constraints, and the spaces of units on them. */
@NullMarked
package dev.kiefer.engine.internal.region;

import org.jspecify.annotations.NullMarked;
