/** The rules of a study, as linear rows in the weights of its units. */
@NullMarked
package dev.kiefer.engine.internal.rules;

import org.jspecify.annotations.NullMarked;
