/** The built-in targets: an effective dose, a function of the parameters, and a mean. */
@NullMarked
package dev.kiefer.criteria.internal.targets;

import org.jspecify.annotations.NullMarked;
