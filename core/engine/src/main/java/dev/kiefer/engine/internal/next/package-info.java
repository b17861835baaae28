/** Chooses the next runs from the results so far, by their estimate or their posterior. */
@NullMarked
package dev.kiefer.engine.internal.next;

import org.jspecify.annotations.NullMarked;
