/** The search for the peaks of a field, on which every certificate rests. */
@NullMarked
package dev.kiefer.engine.internal.search;

import org.jspecify.annotations.NullMarked;
