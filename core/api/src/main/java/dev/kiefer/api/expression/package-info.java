/** Arithmetic, conditions and model formulas, written as in R and evaluated over columns. */
@NullMarked
package dev.kiefer.api.expression;

import org.jspecify.annotations.NullMarked;
