/** Models of one response from a family: linear and nonlinear. */
@NullMarked
package dev.kiefer.models.internal.univariate;

import org.jspecify.annotations.NullMarked;
