/** Checks a problem and turns it into a study. */
@NullMarked
package dev.kiefer.engine.internal.read;

import org.jspecify.annotations.NullMarked;
