/** Turns a study into objectives and a solver, and scores designs by them. */
@NullMarked
package dev.kiefer.engine.internal.formulation;

import org.jspecify.annotations.NullMarked;
