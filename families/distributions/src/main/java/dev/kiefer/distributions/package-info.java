/** The built-in distributions of a response. */
@NullMarked
package dev.kiefer.distributions;

import org.jspecify.annotations.NullMarked;
