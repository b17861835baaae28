/** The design pipeline: from a study to an objective, a design and its certificate. */
@NullMarked
package dev.kiefer.engine.internal.design;

import org.jspecify.annotations.NullMarked;
