/** Rules that average over a region with levels, ranges and constraints, as criterion I must. */
@NullMarked
package dev.kiefer.criteria.internal.quadrature;

import org.jspecify.annotations.NullMarked;
