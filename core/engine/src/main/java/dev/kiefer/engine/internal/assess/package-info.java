/** Scores a design against the optimum or a rival, and builds the standard designs to compare with. */
@NullMarked
package dev.kiefer.engine.internal.assess;

import org.jspecify.annotations.NullMarked;
