/** Priors, and the rules that integrate over them. */
@NullMarked
package dev.kiefer.priors;

import org.jspecify.annotations.NullMarked;
