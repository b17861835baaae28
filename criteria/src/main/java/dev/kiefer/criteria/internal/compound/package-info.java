/** Weighted means of other criteria, DT among them. */
@NullMarked
package dev.kiefer.criteria.internal.compound;

import org.jspecify.annotations.NullMarked;
