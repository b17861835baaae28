/** Criteria for estimating the parameters, or functions of them: D, Ds, A, E, c and ED. */
@NullMarked
package dev.kiefer.criteria.internal.estimation;

import org.jspecify.annotations.NullMarked;
