/** The threads, clock and random numbers of a job. */
@NullMarked
package dev.kiefer.engine.internal.work;

import org.jspecify.annotations.NullMarked;
