/** A checked problem with all the parts that the pipelines work from. */
@NullMarked
package dev.kiefer.engine.internal.study;

import org.jspecify.annotations.NullMarked;
