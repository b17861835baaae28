/** Designs for the worst of the parameter values that the experimenter thinks possible. */
@NullMarked
package dev.kiefer.criteria.internal.worstcase;

import org.jspecify.annotations.NullMarked;
