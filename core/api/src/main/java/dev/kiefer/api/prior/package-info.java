/** What is known about the parameters, and rules for averaging over it. */
@NullMarked
package dev.kiefer.api.prior;

import org.jspecify.annotations.NullMarked;
