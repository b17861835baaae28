/** The design that is best on average over a prior. */
@NullMarked
package dev.kiefer.criteria.internal.average;

import org.jspecify.annotations.NullMarked;
